package dev.wizardkit.forms.web.internal.body;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletRegistration;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Gives a servlet a multipart configuration, unless the application has. */
public final class ContainerMultipart {
  private static final System.Logger LOG =
      System.getLogger("dev.wizardkit.forms.web.WizardHandler");
  private static final long MAX_REQUEST_BYTES = 1L << 30;
  private static final int MAX_PART_IN_MEMORY = 8 * 1024;

  private ContainerMultipart() {}

  public static void allowFor(@Nullable ServletRegistration servlet) {
    try {
      if (servlet instanceof ServletRegistration.Dynamic registration && hasNone(registration)) {
        registration.setMultipartConfig(
            new MultipartConfigElement(
                System.getProperty("java.io.tmpdir"), -1, MAX_REQUEST_BYTES, MAX_PART_IN_MEMORY));
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      LOG.log(
          System.Logger.Level.INFO,
          "In this container, a CSRF filter needs MultipartTokenFilter to accept forms with files");
    }
  }

  /** The Servlet API cannot tell. Jetty's registration can, and Tomcat's has a wrapper that can. */
  private static boolean hasNone(Object registration) throws ReflectiveOperationException {
    Object holder = registration;
    if (registration.getClass().getName().startsWith("org.apache.catalina.")) {
      Field wrapper = registration.getClass().getDeclaredField("wrapper");
      wrapper.setAccessible(true);
      holder = wrapper.get(registration);
    }
    return holder.getClass().getMethod("getMultipartConfigElement").invoke(holder) == null;
  }
}
