package dev.wizardkit.forms.drafts.internal.mapping;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Sets Jackson up so that a value comes back equal to what was written. */
public final class Mappers {
  static final int MAX_DEPTH = 64;

  /** For documents, and for data unless the application has its own. */
  public static final JsonMapper STANDARD = standard();

  private Mappers() {}

  private static JsonMapper standard() {
    JsonFactory factory =
        JsonFactory.builder()
            // The size limit bounds the rest: whatever was written can be read.
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            // Escaped, half of a surrogate pair survives any store.
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();
    return JsonMapper.builder(factory)
        // Annotations meant for the application's API, such as @JsonIgnore, would lose answers.
        .disable(MapperFeature.USE_ANNOTATIONS, MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
        .accessorNaming(new StoredMembers())
        .changeDefaultVisibility(
            members ->
                members
                    .withFieldVisibility(Visibility.ANY)
                    .withGetterVisibility(Visibility.NON_PRIVATE)
                    .withIsGetterVisibility(Visibility.NON_PRIVATE))
        .enable(MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS)
        .enable(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS)
        .enable(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .build();
  }

  /** Overrides the settings, Jackson's defaults among them, that drop or change a value. */
  public static JsonMapper forData(
      @Nullable JsonMapper own, Class<?> dataType, Map<String, Class<?>> namedTypes) {
    // An application's mapper has ways of its own with such classes, and its drafts rely on them.
    JsonMapper.Builder builder =
        own != null
            ? own.rebuild()
            : STANDARD.rebuild().addModules(ConstructedObjects.module(), HolderReferences.module());
    Map<String, Class<?>> permitted = own != null ? Map.of() : UntypedValues.permittedIn(dataType);
    return builder
        .addModules(SetRows.module(), DataModule.create(new UntypedValues(permitted, namedTypes)))
        .changeDefaultPropertyInclusion(
            given -> JsonInclude.Value.construct(Include.ALWAYS, Include.ALWAYS))
        .enable(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS)
        .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
        .disable(EnumFeature.WRITE_ENUMS_USING_INDEX, EnumFeature.WRITE_ENUM_KEYS_USING_INDEX)
        .disable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
        .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .disable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(DateTimeFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE)
        .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(SerializationFeature.WRAP_ROOT_VALUE)
        .disable(DeserializationFeature.UNWRAP_ROOT_VALUE)
        .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
        .build();
  }
}
