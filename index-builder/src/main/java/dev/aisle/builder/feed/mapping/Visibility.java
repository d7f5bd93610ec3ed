package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.Flags;
import dev.aisle.engine.input.Header;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes the rows that are not for shoppers: drafts and hidden products. */
final class Visibility {
    private static final Set<String> DRAFT =
            Set.of("draft", "pending", "entwurf", "brouillon", "borrador", "bozza", "concept");
    private static final Set<String> HIDDEN =
            Set.of(("hidden inactive disabled private unpublished archived deleted trash offline"
                            + " notvisible notpublished inaktiv deaktiviert versteckt archiviert inactif masque desactive archive"
                            + " inactivo oculto inattivo nascosto inativo inactief verborgen")
                    .split(" "));
    private static final Set<String> SHOWN = Set.of(("active published publish enabled visible public live online aktiv"
                    + " veroffentlicht sichtbar actif publie activo publicado attivo ativo actief")
            .split(" "));

    private Visibility() {}

    /** Why the row stays out of the index, or null if it does not. */
    static @Nullable String whyHidden(MappedRow row) {
        for (MappedValue cell : row.all(ColumnRole.SHOWN)) {
            String key = Header.key(cell.text());
            if (DRAFT.contains(key)) {
                return "draft";
            }
            if (HIDDEN.contains(key) || Flags.isNo(cell.text())) {
                return "hidden";
            }
        }
        boolean isHidden = row.all(ColumnRole.HIDDEN).stream().anyMatch(cell -> Flags.isYes(cell.text()));
        return isHidden ? "hidden" : null;
    }

    /** Whether a value is about visibility at all. A column called "status" may hold anything. */
    static boolean isStatedBy(MappedValue cell) {
        return Flags.parse(cell.text()) != null || SHOWN.contains(Header.key(cell.text()));
    }
}
