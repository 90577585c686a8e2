package dev.wizardkit.forms.swing;

import dev.wizardkit.forms.binding.Review;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The answers so far, by section and step, each step with a button to change it. */
final class ReviewView extends Column {
  private final Words words;
  private final Consumer<String> onChange;
  private @Nullable Review shown;

  ReviewView(Words words, Consumer<String> onChange) {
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
    Column column = new Column(8, new Note(Note.Style.HEADING, section.title()));
    steps.forEach(step -> column.add(step(section, step)));
    column.setBorder(Rule.around(12));
    return column;
  }

  private JComponent step(Review.Section section, Review.StepAnswers step) {
    JButton change = Look.button(words.get("change"), () -> onChange.accept(step.stepId()));
    change.setName("change:" + step.stepId());
    change.setVisible(step.changeable());
    String subject = section.title() == null ? step.title() : section.title() + ", " + step.title();
    change.getAccessibleContext().setAccessibleName(change.getText() + ": " + subject);
    Note title =
        new Note(section.title() == null ? Note.Style.HEADING : Note.Style.STRONG, step.title());
    Column column = new Column(4, Beside.trailing(title, change));
    step.answers().forEach(answer -> addAnswer(column, answer, 0));
    return column;
  }

  private static void addAnswer(Column column, Review.Answer answer, int depth) {
    Note label = new Note(Note.Style.MUTED, answer.label());
    Look.pad(label, 0, 12 * depth, 0);
    Note value = new Note(Note.Style.PLAIN, answer.text());
    label.setLabelFor(value);
    column.add(Beside.columns(label, value));
    answer.children().forEach(child -> addAnswer(column, child, depth + 1));
  }
}
