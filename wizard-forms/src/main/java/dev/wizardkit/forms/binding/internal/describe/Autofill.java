package dev.wizardkit.forms.binding.internal.describe;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The HTML autofill tokens that common field names stand for. */
public final class Autofill {
  private static final Map<String, String> BY_NAME =
      Map.ofEntries(
          entry("name", "name"),
          entry("fullname", "name"),
          entry("firstname", "given-name"),
          entry("givenname", "given-name"),
          entry("lastname", "family-name"),
          entry("familyname", "family-name"),
          entry("surname", "family-name"),
          entry("username", "username"),
          entry("password", "new-password"),
          entry("email", "email"),
          entry("emailaddress", "email"),
          entry("phone", "tel"),
          entry("phonenumber", "tel"),
          entry("telephone", "tel"),
          entry("mobile", "tel"),
          entry("company", "organization"),
          entry("organization", "organization"),
          entry("organisation", "organization"),
          entry("street", "address-line1"),
          entry("city", "address-level2"),
          entry("town", "address-level2"),
          entry("region", "address-level1"),
          entry("zip", "postal-code"),
          entry("zipcode", "postal-code"),
          entry("postcode", "postal-code"),
          entry("postalcode", "postal-code"),
          entry("country", "country-name"),
          entry("birthdate", "bday"),
          entry("dateofbirth", "bday"),
          entry("cardnumber", "cc-number"),
          entry("website", "url"));

  private Autofill() {}

  public static @Nullable String forName(String property) {
    return BY_NAME.get(property.replace("_", "").toLowerCase(Locale.ROOT));
  }
}
