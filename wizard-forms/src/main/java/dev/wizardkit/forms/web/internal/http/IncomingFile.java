package dev.wizardkit.forms.web.internal.http;

import java.io.InputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * A posted file that is not in the file store yet.
 *
 * @param content null if it was not kept, being beyond its field's limits
 */
public record IncomingFile(
    String field,
    String name,
    String contentType,
    long size,
    @Nullable Callable<InputStream> content) {}
