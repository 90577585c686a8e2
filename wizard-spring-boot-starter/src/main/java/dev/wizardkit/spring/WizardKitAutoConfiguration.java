package dev.wizardkit.spring;

import dev.wizardkit.core.WizardDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/** Serves each {@link WizardDefinition} bean. Exclude it to wire everything by hand. */
@AutoConfiguration(
    afterName =
        "org.springframework.boot.micrometer.metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration")
@Import(WiringConfiguration.class)
public final class WizardKitAutoConfiguration {
  WizardKitAutoConfiguration() {}
}
