package org.isotherm.damage;

/**
 * What an emulator is about. Its curves hold only in these units and from this baseline. Text that is unknown is empty.
 *
 * @param baseline what warming is measured from
 */
public record Description(
        String name,
        String summary,
        String sector,
        String subsector,
        String units,
        String adaptation,
        String incomeUnits,
        String baseline) {
    public static final Description NONE = new Description("", "", "", "", "", "", "", "");

    /** The start of the names of its files, such as "mortality__allcause__". */
    public String filePrefix() {
        return fileWord(sector, "sector") + "__" + fileWord(subsector, "all") + "__";
    }

    private static String fileWord(String text, String otherwise) {
        String word = text.replaceAll("[^\\p{L}\\p{N}_.-]+", "-").replaceFirst("^[_.-]+", "");
        return word.isEmpty() ? otherwise : word;
    }
}
