package dev.wizardkit.forms.drafts.store;

import java.time.Instant;

/**
 * A file in a {@link FileStore}, as a scan finds it.
 *
 * @param draft the draft that it was uploaded to
 * @param id the id of the upload
 * @param writtenAt when it was written, by the system clock; a recent file may belong to a request
 *     that has not saved its draft yet
 */
public record StoredFile(DraftKey draft, String id, Instant writtenAt) {}
