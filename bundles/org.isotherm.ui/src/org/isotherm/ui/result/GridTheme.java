package org.isotherm.ui.result;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterIconPainter;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterRowPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.sort.painter.SortIconPainter;
import org.eclipse.nebula.widgets.nattable.sort.painter.SortableHeaderTextPainter;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.util.CellEdgeEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Widgets;

/** NatTable in the workbench's font and colours, with numbers on the right. */
final class GridTheme extends ModernNatTableThemeConfiguration {
    static final String NUMBER = "number";

    GridTheme() {
        Font font = JFaceResources.getDialogFont();
        defaultFont = font;
        defaultSelectionFont = font;
        cHeaderFont = font;
        cHeaderSelectionFont = font;
        rHeaderFont = font;
        rHeaderSelectionFont = font;
        defaultBgColor = Widgets.paper();
        defaultFgColor = Widgets.ink();
        evenRowBgColor = Widgets.paper();
        oddRowBgColor = Widgets.paper();
        Color header = Widgets.shade();
        cHeaderBgColor = header;
        rHeaderBgColor = header;
        cornerBgColor = header;
        cHeaderFgColor = Widgets.ink();
        rHeaderFgColor = Widgets.Tone.MUTED.colour();
        rHeaderHAlign = HorizontalAlignmentEnum.LEFT;
        gridLineColor = Widgets.colour(0xE1E4E8, 0x44484D);
        cHeaderHAlign = HorizontalAlignmentEnum.CENTER;
        Color marked = Widgets.highlight();
        defaultSelectionBgColor = marked;
        cHeaderSelectionBgColor = marked;
        cHeaderFullSelectionBgColor = marked;
        rHeaderSelectionBgColor = marked;
        rHeaderFullSelectionBgColor = marked;
        selectionAnchorBgColor = marked;
        selectionAnchorSelectionBgColor = marked;
        defaultSelectionFgColor = Widgets.ink();
        cHeaderSelectionFgColor = Widgets.ink();
        rHeaderSelectionFgColor = Widgets.ink();
        selectionAnchorFgColor = Widgets.ink();
        selectionAnchorSelectionFgColor = Widgets.ink();
        selectionAnchorBorderStyle = new BorderStyle(1, Widgets.Tone.LINK.colour(), BorderStyle.LineStyleEnum.SOLID);
        filterRowBgColor = Widgets.paper();
        filterRowFgColor = Widgets.ink();
        filterRowFont = font;
    }

    @Override
    public void createPainterInstances() {
        super.createPainterInstances();
        defaultCellPainter = new PaddingDecorator(new TextPainter(), 0, 5, 0, 5);
        sortHeaderCellPainter = new SortableHeaderTextPainter(
                new TextPainter(), CellEdgeEnum.RIGHT, new SortIconPainter(false, Widgets.isDark()), true, 0, true);
        selectedSortHeaderCellPainter = sortHeaderCellPainter;
        filterRowCellPainter = new FilterRowPainter(
                new FilterIconPainter(Icons.image("filter"), Icons.image("filter"), Icons.image("remove")));
    }

    @Override
    public void configureRegistry(IConfigRegistry registry) {
        super.configureRegistry(registry);
        Style number = new Style();
        number.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, number, DisplayMode.NORMAL, NUMBER);
    }
}
