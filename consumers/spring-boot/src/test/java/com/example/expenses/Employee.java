package com.example.expenses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import org.htmlunit.HttpMethod;
import org.htmlunit.WebClient;
import org.htmlunit.WebRequest;
import org.htmlunit.WebResponse;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlFileInput;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;

/** Someone who has signed in, with a browser that runs no scripts. */
final class Employee implements AutoCloseable {
  private final WebClient browser = new WebClient();
  private final String site;
  private HtmlPage page;

  Employee(int port, String name) throws IOException {
    site = "http://localhost:" + port;
    browser.getOptions().setJavaScriptEnabled(false);
    browser.getOptions().setCssEnabled(false);
    browser.getOptions().setThrowExceptionOnFailingStatusCode(false);
    browser.getOptions().setPrintContentOnFailingStatusCode(false);
    open("/login").type("username", name).type("password", "secret");
    // The login leads to "/", where this application has no page.
    button("Sign in").click();
  }

  Employee speaking(String language) {
    browser.addRequestHeader("Accept-Language", language);
    return this;
  }

  Employee open(String path) throws IOException {
    page = browser.getPage(site + path);
    return this;
  }

  Employee type(String field, String text) {
    page.<HtmlInput>getElementByName(field).setValue(text);
    return this;
  }

  Employee attach(String field, String fileName, byte[] content) {
    HtmlFileInput input = page.getElementByName(field);
    input.setValue(fileName);
    input.setData(content);
    return this;
  }

  Employee press(String label) throws IOException {
    page = button(label).click();
    return this;
  }

  int statusWithoutToken(String label) throws IOException {
    page.getElementsByName("_csrf").forEach(DomElement::remove);
    return button(label).click().getWebResponse().getStatusCode();
  }

  /** Posts JSON with the CSRF token of the page that is open. */
  WebResponse post(String path, String json) throws IOException {
    WebRequest request = new WebRequest(URI.create(site + path).toURL(), HttpMethod.POST);
    request.setAdditionalHeader("Content-Type", "application/json");
    request.setAdditionalHeader("X-CSRF-TOKEN", valueOf("_csrf"));
    request.setRequestBody(json);
    return browser.loadWebResponse(request);
  }

  String valueOf(String field) {
    return page.<HtmlInput>getElementByName(field).getValue();
  }

  String formUrl() {
    return page.getForms().get(0).getActionAttribute();
  }

  String sees() {
    return page.asNormalizedText();
  }

  String path() {
    return page.getUrl().getPath();
  }

  int status() {
    return page.getWebResponse().getStatusCode();
  }

  private HtmlElement button(String label) {
    HtmlElement button = page.getFirstByXPath("//button[normalize-space()='" + label + "']");
    assertThat(button).as("%s in: %s", label, sees()).isNotNull();
    return button;
  }

  @Override
  public void close() {
    browser.close();
  }
}
