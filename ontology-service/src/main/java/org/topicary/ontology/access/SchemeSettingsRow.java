package org.topicary.ontology.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.scheme.SchemePolicy;
import org.topicary.contracts.scheme.SchemeSettings;

@Entity
@Table(name = "scheme_settings")
class SchemeSettingsRow {
    @Id
    String scheme;

    @Nullable
    String privateTo;

    String editors = "[]";
    String base = SchemeBase.PLACEHOLDER;
    String formerBases = "[]";
    int revision = 1;
    boolean deleted;

    SchemeSettingsRow() {}

    SchemeSettingsRow(String scheme) {
        this.scheme = scheme;
    }

    SchemeBase toBase() {
        return new SchemeBase(base, list(formerBases));
    }

    SchemePolicy toPolicy() {
        return new SchemePolicy(scheme, privateTo, list(editors), deleted, base);
    }

    SchemeSettings toSettings() {
        return new SchemeSettings(scheme, privateTo, list(editors), base, revision);
    }

    private static List<String> list(String json) {
        return List.of(Json.read(json, String[].class));
    }
}
