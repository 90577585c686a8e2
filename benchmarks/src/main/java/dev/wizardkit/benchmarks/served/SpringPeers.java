package dev.wizardkit.benchmarks.served;

import jakarta.servlet.Servlet;
import java.util.List;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.webflow.config.AbstractFlowConfiguration;
import org.springframework.webflow.definition.registry.FlowDefinitionRegistry;
import org.springframework.webflow.engine.builder.support.FlowBuilderServices;
import org.springframework.webflow.mvc.builder.MvcViewFactoryCreator;
import org.springframework.webflow.mvc.servlet.FlowHandlerAdapter;
import org.springframework.webflow.mvc.servlet.FlowHandlerMapping;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** The two Spring applications. They share their templates, texts and form object. */
final class SpringPeers {
  private static final String FOLDER = "dev/wizardkit/benchmarks/served/";

  private SpringPeers() {}

  static Servlet handWritten() {
    return dispatcher(Views.class, HandWrittenController.class);
  }

  static Servlet webFlow() {
    return dispatcher(Views.class, Flows.class);
  }

  static MessageSource texts() {
    ResourceBundleMessageSource texts = new ResourceBundleMessageSource();
    texts.setBasename(Wizards.BUNDLE);
    return texts;
  }

  private static Servlet dispatcher(Class<?>... beans) {
    AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    context.register(beans);
    return new DispatcherServlet(context);
  }

  @Configuration(proxyBeanMethods = false)
  @EnableWebMvc
  static class Views {
    @Bean
    MessageSource messageSource() {
      return texts();
    }

    @Bean
    ThymeleafViewResolver views(MessageSource messageSource) {
      ClassLoaderTemplateResolver templates = new ClassLoaderTemplateResolver();
      templates.setPrefix(FOLDER);
      templates.setSuffix(".html");
      SpringTemplateEngine engine = new SpringTemplateEngine();
      engine.setTemplateResolver(templates);
      engine.setTemplateEngineMessageSource(messageSource);
      ThymeleafViewResolver views = new ThymeleafViewResolver();
      views.setTemplateEngine(engine);
      views.setCharacterEncoding("UTF-8");
      return views;
    }
  }

  @Configuration(proxyBeanMethods = false)
  static class Flows extends AbstractFlowConfiguration {
    @Bean
    FlowBuilderServices services(ThymeleafViewResolver views) {
      MvcViewFactoryCreator creator = new MvcViewFactoryCreator();
      creator.setViewResolvers(List.of(views));
      creator.setUseSpringBeanBinding(true);
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.afterPropertiesSet();
      return getFlowBuilderServicesBuilder()
          .setViewFactoryCreator(creator)
          .setValidator(validator)
          .build();
    }

    @Bean
    FlowDefinitionRegistry flows(FlowBuilderServices services) {
      return getFlowDefinitionRegistryBuilder(services)
          .addFlowLocation("classpath:" + FOLDER + "flow.xml", "steps")
          .build();
    }

    @Bean
    FlowHandlerMapping flowMapping(FlowDefinitionRegistry flows) {
      FlowHandlerMapping mapping = new FlowHandlerMapping();
      mapping.setFlowRegistry(flows);
      mapping.setOrder(-1);
      return mapping;
    }

    @Bean
    FlowHandlerAdapter flowAdapter(FlowDefinitionRegistry flows) {
      FlowHandlerAdapter adapter = new FlowHandlerAdapter();
      adapter.setFlowExecutor(getFlowExecutorBuilder(flows).build());
      return adapter;
    }
  }
}
