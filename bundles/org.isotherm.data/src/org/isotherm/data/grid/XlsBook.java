package org.isotherm.data.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/**
 * An xls workbook of Excel 97 to 2003. Only this class uses Apache POI, so that loads only when such a file is read.
 */
final class XlsBook implements Book {
    /** POI holds a workbook in memory, at several times this size. */
    private static final long MOST_BYTES = 200_000_000;

    static {
        // Otherwise POI's logging library complains on standard error that it has nowhere to write.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    }

    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, List<Row>> rows = new HashMap<>();
    private final Map<String, List<Merge>> merges = new HashMap<>();

    XlsBook(Path file, Progress progress) {
        if (file.toFile().length() > MOST_BYTES) {
            throw new InputException(file + " is larger than an xls workbook may be, " + MOST_BYTES / 1_000_000
                    + " MB. Save the sheet as CSV.");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook workbook = new HSSFWorkbook(container)) {
            SheetDates dates = new SheetDates(workbook.getInternalWorkbook().isUsing1904DateWindowing());
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                HSSFSheet sheet = workbook.getSheetAt(i);
                tabs.add(new Tab(sheet.getSheetName(), workbook.getSheetVisibility(i) == SheetVisibility.VISIBLE));
                rows.put(sheet.getSheetName(), rows(sheet, dates, progress));
                merges.put(
                        sheet.getSheetName(),
                        sheet.getMergedRegions().stream()
                                .map(range -> new Merge(
                                        range.getFirstColumn(), range.getFirstRow() + 1L, range.getLastRow() + 1L))
                                .toList());
            }
        } catch (EncryptedDocumentException e) {
            throw new InputException(file + " has a password. Save it without one, as xlsx or CSV.", e);
        } catch (CancellationException | InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file
                            + " is no workbook of Excel 97 or later, or is damaged. Open it in a spreadsheet, and save it as xlsx or CSV.",
                    e);
        }
    }

    private static List<Row> rows(HSSFSheet sheet, SheetDates dates, Progress progress) {
        List<Row> rows = new ArrayList<>();
        Map<Short, Boolean> dateFormats = new HashMap<>();
        Row row = new Row();
        for (org.apache.poi.ss.usermodel.Row cells : sheet) {
            progress.checkCancelled();
            row.clear(cells.getRowNum() + 1L);
            for (Cell cell : cells) {
                while (row.count() < cell.getColumnIndex()) {
                    row.add("");
                }
                switch (cell.getCellType() == CellType.FORMULA
                        ? cell.getCachedFormulaResultType()
                        : cell.getCellType()) {
                    case NUMERIC ->
                        dates.add(
                                row,
                                cell.getNumericCellValue(),
                                dateFormats.computeIfAbsent(
                                        cell.getCellStyle().getDataFormat(),
                                        id -> SheetDates.isDateFormat(
                                                id, cell.getCellStyle().getDataFormatString())));
                    case STRING -> row.add(cell.getStringCellValue());
                    case BOOLEAN -> row.add(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
                    case ERROR ->
                        row.add(FormulaError.forInt(cell.getErrorCellValue()).getString());
                    default -> row.add("");
                }
            }
            rows.add(row.copy());
        }
        return rows;
    }

    @Override
    public String format() {
        return "xls";
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(String sheet, Progress progress, Predicate<Row> visitor) {
        for (Row row : rows.get(sheet)) {
            progress.checkCancelled();
            if (!visitor.test(row)) {
                return;
            }
        }
    }

    @Override
    public List<Merge> merges(String sheet, Progress progress) {
        return merges.get(sheet);
    }
}
