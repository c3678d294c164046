package org.isotherm.ui.views;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.RecentStudies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** The folders of recent studies and of the user's own, with the studies and data files in them. */
public final class NavigatorView extends ViewPart {

    private static final Pattern SHOWN =
            Pattern.compile("(?i)[^.].*\\.(study|csv|tsv|txt|dta|xlsx?|parquet|gz|zip|html)");
    private static final int MOST_LISTED = 500;

    private TreeViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE);
        Widgets.paint(viewer.getTree(), Widgets.ink());
        viewer.setContentProvider(new Folders());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                path -> Objects.toString(((Path) path).getFileName(), path.toString()),
                path -> Icons.image(
                        Files.isDirectory((Path) path)
                                ? "folder"
                                : path.toString().endsWith(".study") ? "study" : "dataset")));
        viewer.setAutoExpandLevel(2);
        viewer.setInput(this);
        viewer.addOpenListener(_ -> open((Path) viewer.getStructuredSelection().getFirstElement()));
        Prompts.contextMenu(viewer.getTree(), menu -> menu.add(new SimpleAction("Refresh", viewer::refresh)));
        RecentStudies.onChange(viewer.getTree(), viewer::refresh);
    }

    /** A data file goes into the study in front, or else starts a new one. */
    private void open(Path path) {
        if (Files.isDirectory(path)) {
            viewer.setExpandedState(path, !viewer.getExpandedState(path));
        } else if (path.toString().endsWith(".html")) {
            Program.launch(path.toString());
        } else {
            Sessions.active()
                    .ifPresentOrElse(session -> Studies.importData(session, path), () -> Studies.openOrImport(path));
        }
    }

    @Override
    public void setFocus() {
        viewer.refresh();
        viewer.getTree().setFocus();
    }

    private static final class Folders implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Stream.concat(
                            Stream.of(Studies.homeFolder()),
                            RecentStudies.list().stream()
                                    .map(Path::getParent)
                                    .filter(folder -> !folder.startsWith(Studies.homeFolder()))
                                    .sorted())
                    .distinct()
                    .filter(Files::isDirectory)
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object folder) {
            File[] files = ((Path) folder)
                    .toFile()
                    .listFiles(file -> file.isDirectory()
                            ? !file.isHidden()
                            : SHOWN.matcher(file.getName()).matches());
            return files == null
                    ? new Object[0]
                    : Arrays.stream(files)
                            .sorted(Comparator.comparing(
                                            (File file) -> !file.getName().endsWith(".study"))
                                    .thenComparing(File::getName))
                            .limit(MOST_LISTED)
                            .map(File::toPath)
                            .toArray();
        }

        @Override
        public Object getParent(Object path) {
            return ((Path) path).getParent();
        }

        @Override
        public boolean hasChildren(Object path) {
            return Files.isDirectory((Path) path);
        }
    }
}
