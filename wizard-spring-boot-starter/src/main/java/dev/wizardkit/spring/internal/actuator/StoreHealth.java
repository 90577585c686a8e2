package dev.wizardkit.spring.internal.actuator;

import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.spring.internal.store.StoreProbe;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;

/** Up while both stores can be read. */
final class StoreHealth extends AbstractHealthIndicator {
  private final DraftStore drafts;
  private final FileStore files;

  StoreHealth(DraftStore drafts, FileStore files) {
    super("The store of drafts or of files cannot be read");
    this.drafts = drafts;
    this.files = files;
  }

  @Override
  protected void doHealthCheck(Health.Builder health) {
    health.withDetail("durable", drafts.isDurable());
    StoreProbe.check(drafts);
    StoreProbe.check(files);
    health.up();
  }
}
