package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hidden fields by which a posted page tells how it was shown. */
public final class HiddenFields {
  public static final String ACTION = "_action";
  public static final String REVISION = "_revision";
  public static final String LOCALE = "_locale";
  public static final String USER_LOCALE = "_userLocale";
  public static final String SHOWN = "_shown";
  public static final String RENEWED = "_renewed";

  /** The path of the entry that the page's fields are in, as it was when the page was shown. */
  public static final String ENTRY = "_entry";

  /** The entry or step that a page is about which posts to a hub without being the hub's own. */
  public static final String ABOUT = "_about";

  /** No field's path contains it. */
  private static final String SEPARATOR = "[]";

  private HiddenFields() {}

  static void addTo(PageContent page, RequestContext context, String url, long revision) {
    page.formUrl = url;
    page.addHidden(REVISION, Long.toString(revision));
    page.addHidden(LOCALE, page.texts.locale().toLanguageTag());
    page.addHidden(USER_LOCALE, context.userLocale().toLanguageTag());
    page.addHidden(FormBody.CHARSET, FormBody.PROBE);
    context.request.tokens().forEach(page::addHidden);
    if (page.form != null && page.step != null) {
      page.addHidden(SHOWN, String.join(SEPARATOR, shown(page.form, page.step)));
      Section entry = entryAround(page.step);
      if (entry != null) {
        page.addHidden(ENTRY, entry.field());
      }
    }
  }

  /** Has the request go on in the locales of the posted page. */
  public static void useLocales(FormBody posted, RequestContext context) {
    context.useShownLocales(posted.get(LOCALE), posted.get(USER_LOCALE));
  }

  /** The fields that the posted page had. */
  public static Set<String> shownBy(FormBody posted) {
    String joined = Objects.toString(posted.get(SHOWN), "") + SEPARATOR;
    Set<String> paths = new HashSet<>();
    for (int start = 0, end; start < joined.length(); start = end + SEPARATOR.length()) {
      end = joined.indexOf(SEPARATOR, start);
      paths.add(joined.substring(start, end));
    }
    return paths;
  }

  /** The innermost entry that the step is in. */
  public static @Nullable Section entryAround(Step<?> step) {
    Section in = step.section().orElse(null);
    while (in != null && !in.isEntry()) {
      in = in.parent().orElse(null);
    }
    return in;
  }

  /** Of rows, which may be thousands, it has only the fields that can be hidden. */
  public static List<String> shown(StepForm form, Step<?> step) {
    Section entry = entryAround(step);
    int own = entry == null ? 0 : entry.field().length();
    List<String> paths = new ArrayList<>();
    for (FormField field : form.allFields()) {
      String path = field.path();
      if (path.indexOf('[', own) < 0
          || FieldPath.owner(CoreAccess.get().conditionalFields(step), path) != null) {
        paths.add(path);
      }
    }
    return paths;
  }
}
