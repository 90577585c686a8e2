package dev.wizardkit.benchmarks.served;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One user, who answers every field of each page, presses a button and follows the redirect. Throws
 * if the answers are refused, or if the last page does not thank the user.
 */
final class Browser {
  static final String LANGUAGES = "en-GB,en;q=0.9";
  static final String FORM_TYPE = "application/x-www-form-urlencoded";

  private static final Pattern TAG = Pattern.compile("<(form|input|button) [^>]*>");

  /** A post and the page after it. */
  record Step(long nanos, int postStatements, int pageStatements) {}

  private final Site site;
  private final String user = UUID.randomUUID().toString().substring(0, 8);
  private String cookie = "";
  private String address = "";
  private String page = "";

  private Browser(Site site) {
    this.site = site;
  }

  /** Fills in the whole form. Each button is given by the start of its value. */
  static List<Step> complete(Site site, String start, List<String> buttons) throws IOException {
    Browser browser = new Browser(site);
    List<Step> steps = browser.fillIn(start, buttons);
    browser.require(browser.page.contains("Thank you"), "The run did not complete");
    return steps;
  }

  /** Fills in a part of the form, and goes away. */
  static void begin(Site site, String start, List<String> buttons) throws IOException {
    new Browser(site).fillIn(start, buttons);
  }

  private List<Step> fillIn(String start, List<String> buttons) throws IOException {
    show(send(start, null));
    List<Step> steps = new ArrayList<>();
    for (String button : buttons) {
      steps.add(press(button));
    }
    return steps;
  }

  private Step press(String button) throws IOException {
    StringJoiner form = new StringJoiner("&");
    String target = address;
    boolean pressed = false;
    for (Matcher tags = TAG.matcher(page); tags.find(); ) {
      String tag = tags.group();
      String name = attribute(tag, "name");
      String value = attribute(tag, "value");
      String type = attribute(tag, "type");
      if (tag.startsWith("<form")) {
        target = attribute(tag, "action");
      } else if (type.equals("hidden")) {
        form.add(pair(name, value));
      } else if (type.equals("text")) {
        form.add(pair(name, name.endsWith("born") ? "1990-04-27" : name + " of " + user));
      } else if (!pressed && value.startsWith(button)) {
        form.add(pair(name, value));
        pressed = true;
      }
    }
    require(pressed, "No button is called " + button);
    String left = address;
    long start = System.nanoTime();
    Site.Reply posted = send(target, form.toString());
    Site.Reply shown = show(posted);
    long nanos = System.nanoTime() - start;
    require(posted.location() != null && !address.equals(left), "The answers were refused");
    return new Step(nanos, posted.statements(), shown.statements());
  }

  private Site.Reply show(Site.Reply first) throws IOException {
    Site.Reply reply = first;
    while (reply.location() != null) {
      reply = send(reply.location(), null);
    }
    page = reply.html();
    require(reply.status() == 200, "The status is " + reply.status());
    return reply;
  }

  private Site.Reply send(String path, @Nullable String form) throws IOException {
    address = path;
    Site.Reply reply = site.send(path, cookie, form);
    if (reply.cookie() != null) {
      cookie = reply.cookie().split(";", 2)[0];
    }
    return reply;
  }

  private static String attribute(String tag, String name) {
    int at = tag.indexOf(" " + name + "=\"");
    int start = at + name.length() + 3;
    return at < 0 ? "" : tag.substring(start, tag.indexOf('"', start)).replace("&amp;", "&");
  }

  private static String pair(String name, String value) {
    return URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalStateException(problem + " at " + address + ":\n" + page);
    }
  }
}
