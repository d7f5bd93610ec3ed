package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.Flags;
import dev.aisle.engine.input.Header;
import java.util.Optional;
import java.util.Set;

/** Tells the rows that are not for shoppers. */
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

    /** Why the draft stays out of the index, if it does. */
    static Optional<String> reasonToLeaveOut(MappedRow draft) {
        for (MappedValue cell : draft.all(ColumnRole.SHOWN)) {
            String key = Header.key(cell.text());
            if (DRAFT.contains(key)) {
                return Optional.of("draft");
            }
            if (HIDDEN.contains(key) || Boolean.FALSE.equals(Flags.parse(cell.text()))) {
                return Optional.of("hidden");
            }
        }
        boolean isHidden =
                draft.all(ColumnRole.HIDDEN).stream().anyMatch(cell -> Boolean.TRUE.equals(Flags.parse(cell.text())));
        return isHidden ? Optional.of("hidden") : Optional.empty();
    }

    /** Whether a value speaks of visibility at all. A column called "status" may hold anything. */
    static boolean isSaidBy(MappedValue cell) {
        return Flags.parse(cell.text()) != null || SHOWN.contains(Header.key(cell.text()));
    }
}
