package dev.wizardkit.forms.binding.internal.describe;

import static java.util.Map.entry;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

  /** Words for a group that holds the user's own details, as in {@code billingAddress}. */
  private static final Set<String> USERS_OWN =
      Set.of(
          "about",
          "account",
          "address",
          "applicant",
          "bill",
          "billing",
          "buyer",
          "card",
          "claimant",
          "contact",
          "credentials",
          "current",
          "customer",
          "data",
          "delivery",
          "details",
          "holder",
          "home",
          "identity",
          "info",
          "invoice",
          "login",
          "mailing",
          "me",
          "member",
          "my",
          "name",
          "payment",
          "person",
          "personal",
          "postal",
          "primary",
          "profile",
          "ship",
          "shipping",
          "to",
          "user",
          "work",
          "you",
          "your");

  private Autofill() {}

  /** A browser knows only its user, so {@code event.name} and {@code spouse.email} get no token. */
  public static @Nullable String tokenFor(FieldDeclaration field, FieldKind kind) {
    String token = kind == FieldKind.EMAIL ? "email" : forName(field.property());
    String holder = FieldPath.holderOf(field.path());
    if (token == null || holder.isEmpty() || token.equals("new-password")) {
      return token;
    }
    if (token.equals("name") && "organization".equals(forName(holder))) {
      return "organization";
    }
    // An address's own name, such as "from" or "second", says nothing about whose it is.
    String ownerType = field.owners().get(field.owners().size() - 1).getSimpleName();
    return isUsersOwn(ownerType.endsWith("Address") ? FieldPath.holderOf(holder) : holder)
        ? token
        : null;
  }

  private static boolean isUsersOwn(String path) {
    return path.isEmpty()
        || Stream.of(FormWording.humanize(path).toLowerCase(Locale.ROOT).split(" "))
            .allMatch(USERS_OWN::contains);
  }

  public static @Nullable String forName(String property) {
    return BY_NAME.get(property.replace("_", "").toLowerCase(Locale.ROOT));
  }
}
