package dev.wizardkit.forms.swing.internal.session;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A step as it was put on show. In an entry, its id passes to another's step when an earlier entry
 * is removed, so whatever writes for it asks here first. Any thread may.
 */
public final class ShownStep {
  private final Wizard<?> wizard;
  private final String id;
  private final String permanentId;

  public ShownStep(Wizard<?> wizard, String id) {
    this.wizard = wizard;
    this.id = id;
    this.permanentId = permanentIdOf(wizard, id);
  }

  private static String permanentIdOf(Wizard<?> wizard, String id) {
    try {
      return wizard.navigation().permanentId(id);
    } catch (IllegalArgumentException justRemoved) {
      return "";
    }
  }

  /** The id that it had when it was put on show. */
  public String id() {
    return id;
  }

  public String permanentId() {
    return permanentId;
  }

  /** Empty if its entry has been removed. */
  public Optional<String> idNow() {
    return wizard.navigation().currentId(permanentId).filter(now -> !now.isEmpty());
  }

  /** Whether its id, and its fields' paths, are still its own. */
  public boolean isInPlace() {
    return idNow().filter(id::equals).isPresent();
  }

  /** Whether the session is on it, under whichever id. */
  public boolean isCurrent() {
    return idNow().filter(wizard.state().currentStepId()::equals).isPresent();
  }

  /** Makes an edit with the id that it has now; none if its entry is gone. */
  public Outcome whereItIs(Function<String, Outcome> edit) {
    return idNow().map(edit).orElseGet(Outcome.Superseded::new);
  }

  /** What one of its fields' paths has become, given what its id has. */
  public String pathAt(String idNow, String path) {
    return idNow.equals(id) ? path : entryField(idNow) + path.substring(entryField(id).length());
  }

  /** The full path of a field that is named as its entry's definition names it. */
  public String inEntry(String path) {
    return FieldPath.child(entryField(id), path);
  }

  public boolean isInEntry() {
    return entries().findAny().isPresent();
  }

  /** The entries that it is in, innermost first. */
  public Stream<Section> entries() {
    return entriesAround(id);
  }

  private String entryField(String stepId) {
    return entriesAround(stepId).findFirst().map(Section::field).orElse("");
  }

  private Stream<Section> entriesAround(String stepId) {
    return Stream.iterate(
            wizard.definition().step(stepId).section(),
            Optional::isPresent,
            in -> in.flatMap(Section::parent))
        .flatMap(Optional::stream)
        .filter(Section::isEntry);
  }
}
