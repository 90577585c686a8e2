package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;

/** A file field: the files so far, and a button for more. Files can be dropped on it too. */
final class FilesView extends FieldView {
  private final FileIntake intake;
  private final PanelWording words;
  private final Limits limits;
  private final boolean many;
  private final Column list = new Column(6);
  private final WrappingLabel refusals = new WrappingLabel(Style.ERROR, null);
  private final JButton choose;
  private List<Object> listed = List.of();
  private @Nullable File directory;

  FilesView(FieldHost<?> page, FormField field) {
    super(page, field, 6);
    intake = new FileIntake(page.session, page.step, path);
    words = page.session.words;
    limits = field.description().limits();
    many = field.kind() == FieldKind.FILES;
    choose = named(PushButtons.create(path, "", this::choose));
    WrappingLabel limit = new WrappingLabel(Style.MUTED, limitsInWords());
    setTransferHandler(new Drop());
    setChildren(List.of(labelFor(choose), hint(), limit, list, choose, refusals, errors));
  }

  private String limitsInWords() {
    List<String> sentences = new ArrayList<>();
    Long maxBytes = limits.maxBytes();
    if (maxBytes != null) {
      sentences.add(words.get("file.limit", words.fileSize(maxBytes)));
    }
    if (!limits.contentTypes().isEmpty()) {
      sentences.add(words.get("file.types", words.fileTypes(limits)));
    }
    return String.join(" ", sentences);
  }

  @Override
  void update(FormField field) {
    List<Object> now = List.of(field.answered(), field.uploads());
    if (!now.equals(listed)) {
      listed = now;
      list.setChildren(
          field.description().secret() && field.answered()
              ? List.of(row(words.get("file.kept"), intake::clear))
              : field.uploads().stream().map(this::row).toList());
      choose.setText(
          words.get(many ? "file.add" : field.answered() ? "file.replace" : "file.choose"));
    }
    showErrors(field);
    describe(choose, field, words);
  }

  private JComponent row(Upload upload) {
    String text = upload.fileName() + " (" + words.fileSize(upload.size()) + ")";
    return row(text, () -> intake.remove(upload));
  }

  private JComponent row(String text, Supplier<Outcome> removal) {
    JButton remove =
        PushButtons.create(path + ":remove", words.get("remove"), () -> change(removal));
    remove.getAccessibleContext().setAccessibleName(remove.getText() + ": " + text);
    JComponent row = SideBySide.trailing(new WrappingLabel(Style.PLAIN, text), remove);
    row.setBorder(ThinBorder.around(8));
    return row;
  }

  private void choose() {
    JFileChooser chooser = FileChoosers.create(page.session.form.locale(), directory);
    chooser.setMultiSelectionEnabled(many);
    if (!limits.contentTypes().isEmpty()) {
      chooser.setFileFilter(FileChoosers.allowing(limits, words.fileTypes(limits)));
    }
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      directory = chooser.getCurrentDirectory();
      take(many ? List.of(chooser.getSelectedFiles()) : List.of(chooser.getSelectedFile()));
    }
  }

  private void take(List<File> files) {
    change(() -> intake.add(files));
  }

  private void change(Supplier<Outcome> change) {
    refusals.display(null);
    page.work(
        change,
        outcome -> {
          if (outcome instanceof Outcome.Invalid invalid) {
            refusals.display(String.join("\n", invalid.errors().getOrDefault(path, List.of())));
          }
          page.focus(path);
        });
  }

  private final class Drop extends TransferHandler {
    @Override
    public boolean canImport(TransferSupport drop) {
      boolean files = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
      if (files && drop.isDrop()) {
        // After a move, the file manager would delete the original.
        drop.setDropAction(COPY);
      }
      return files;
    }

    @Override
    public boolean importData(TransferSupport drop) {
      try {
        List<?> files =
            (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
        take(files.stream().map(File.class::cast).toList());
        return true;
      } catch (UnsupportedFlavorException | IOException e) {
        return false;
      }
    }
  }
}
