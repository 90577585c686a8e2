package dev.wizardkit.forms.internal;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.access.CoreAccess;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stored session's service for the answers that its last page shows. A finished draft drops its
 * answers, so that page is read once before the save, and the draft keeps what the reading used.
 */
public final class LastPage {
  private final @Nullable KeptAnswers restored;
  private volatile @Nullable Reading reading;

  /** What binding has used so far. */
  public static final class Reading {
    public final Map<String, String> quotations = new LinkedHashMap<>();
    public List<KeptAnswers.Line> copy = List.of();

    private Reading() {}
  }

  /** Given null for a run that still has its answers. */
  public LastPage(@Nullable KeptAnswers restored) {
    this.restored = restored;
  }

  /** What the last page needs. The run has ended, so a failure here must not stop its save. */
  public KeptAnswers toKeep(Wizard<?> ended, Consumer<Wizard<?>> reader) {
    if (restored != null) {
      return restored;
    }
    Reading used = new Reading();
    reading = used;
    try {
      reader.accept(ended);
    } catch (RuntimeException e) {
      ended.reportError(e);
    } finally {
      reading = null;
    }
    return new KeptAnswers(used.quotations, used.copy);
  }

  /** Null unless the wizard's last page is being read for its save. */
  public static @Nullable Reading reading(Wizard<?> wizard) {
    return CoreAccess.get()
        .findService(wizard, LastPage.class)
        .map(page -> page.reading)
        .orElse(null);
  }

  /** Null for a wizard that still has its answers. */
  public static @Nullable KeptAnswers restored(Wizard<?> wizard) {
    return CoreAccess.get()
        .findService(wizard, LastPage.class)
        .map(page -> page.restored)
        .orElse(null);
  }
}
