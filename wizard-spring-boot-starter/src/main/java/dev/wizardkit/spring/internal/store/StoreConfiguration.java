package dev.wizardkit.spring.internal.store;

import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The stores. They wait for Flyway, Liquibase and SQL scripts, which may create the tables, or
 * refuse a schema that is not empty.
 */
@Configuration(proxyBeanMethods = false)
public final class StoreConfiguration {
  @Bean
  DefaultStores wizardKitDefaultStores(
      WizardKitProperties properties, ObjectProvider<DataSource> dataSources) {
    return new DefaultStores(properties, dataSources);
  }

  @Bean
  @ConditionalOnMissingBean
  @DependsOnDatabaseInitialization
  DraftStore wizardKitDraftStore(DefaultStores stores) {
    return stores.drafts();
  }

  @Bean
  @ConditionalOnMissingBean
  @DependsOnDatabaseInitialization
  FileStore wizardKitFileStore(DefaultStores stores, DraftStore drafts) {
    return stores.files(drafts);
  }
}
