package dev.wizardkit.forms.swing.internal.step;

import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.swing.internal.field.Pager;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The answers so far, by section and step, each step with a button to change it. */
final class ReviewView extends Column {
  private final PanelWording words;
  private final Consumer<String> onChange;
  private @Nullable Review shown;

  ReviewView(PanelWording words, Consumer<String> onChange) {
    super(10);
    this.words = words;
    this.onChange = onChange;
  }

  void update(Review review) {
    if (!review.equals(shown)) {
      shown = review;
      setChildren(review.sections().stream().flatMap(this::boxes).toList());
    }
  }

  /** A sub-wizard's steps share a box, and any other step has its own. */
  private Stream<JComponent> boxes(Review.Section section) {
    return section.title() == null
        ? section.steps().stream().map(step -> box(section, List.of(step)))
        : Stream.of(box(section, section.steps()));
  }

  private JComponent box(Review.Section section, List<Review.StepAnswers> steps) {
    Column column = new Column(8, new WrappingLabel(Style.HEADING, section.title()));
    steps.forEach(step -> column.add(step(section, step)));
    column.setBorder(ThinBorder.around(12));
    return column;
  }

  private JComponent step(Review.Section section, Review.StepAnswers step) {
    JButton change =
        PushButtons.create(
            "change:" + step.stepId(), words.get("change"), () -> onChange.accept(step.stepId()));
    change.setVisible(step.changeable());
    String subject = section.title() == null ? step.title() : section.title() + ", " + step.title();
    change.getAccessibleContext().setAccessibleName(change.getText() + ": " + subject);
    if (section.title() != null
        && step.answers().size() == 1
        && step.answers().get(0).children().isEmpty()) {
      // Where each step asks one question, a title for each would say everything twice.
      return line(step.answers().get(0), 0, change);
    }
    WrappingLabel title =
        new WrappingLabel(section.title() == null ? Style.HEADING : Style.STRONG, step.title());
    Column column = new Column(4, SideBySide.trailing(title, change));
    step.answers().forEach(answer -> addAnswer(column, answer, 0));
    return column;
  }

  private static JComponent line(Review.Answer answer, int depth, @Nullable JButton change) {
    WrappingLabel label =
        Theme.pad(new WrappingLabel(Style.MUTED, answer.label()), 0, 12 * depth, 0);
    WrappingLabel value = new WrappingLabel(Style.PLAIN, answer.text());
    label.setLabelFor(value);
    return change == null
        ? SideBySide.columns(label, value)
        : SideBySide.centredColumns(label, SideBySide.trailing(value, change));
  }

  private void addAnswer(Column column, Review.Answer answer, int depth) {
    column.add(line(answer, depth, null));
    if (Pager.isNeededFor(answer.children())) {
      column.add(new PagedAnswers(answer, depth + 1));
    } else {
      answer.children().forEach(child -> addAnswer(column, child, depth + 1));
    }
  }

  private final class PagedAnswers extends Column {
    private final Review.Answer list;
    private final int depth;
    private final Pager pager;

    PagedAnswers(Review.Answer list, int depth) {
      super(4);
      this.list = list;
      this.depth = depth;
      pager = new Pager(list.path(), list.label(), words, this::fill);
      fill();
    }

    private void fill() {
      Column rows = new Column(4);
      pager.pageOf(list.children()).forEach(row -> addAnswer(rows, row, depth));
      setChildren(List.of(pager, rows));
    }
  }
}
