package org.topicary.conference.dump;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.InputFile;
import org.topicary.schemeio.rdf.RdfFiles;
import org.topicary.schemeio.rdf.RdfSyntax;

/** The RDF files of one conference. What they say is converted, and not copied, so that all conferences follow the same patterns. */
public final class RdfDump {
    private final DumpStatements statements = new DumpStatements();
    private final Runnable onTriple;

    public RdfDump(Runnable onTriple) {
        this.onTriple = onTriple;
    }

    /** Says what the file was read as. It is nothing where that is not RDF. */
    public List<String> read(InputFile file) throws IOException {
        Optional<RDFFormat> syntax = RdfSyntax.of(file);
        if (syntax.isEmpty()) {
            return List.of();
        }
        RdfFiles.read(file, syntax.get(), DumpNodes.BASE, (triple, line) -> {
            onTriple.run();
            statements.add(triple);
        });
        return List.of(file.name() + ": Read as a dump in " + RdfSyntax.name(syntax.get()) + ".");
    }

    public boolean isEmpty() {
        return statements.isEmpty();
    }

    public Programme programme(Remarks remarks) {
        var assembly = new ProgrammeBuilder();
        var events = new DumpEvents(statements, remarks);
        var parties = new DumpParties(statements, assembly, remarks);
        var reader = new DumpPapers(statements, parties, events, remarks);
        Map<Value, Programme.Article> papers = reader.read();
        papers.values().forEach(assembly::add);
        events.parts(papers).forEach(assembly::add);
        parties.addPosts(events);
        parties.addAffiliations();
        statements.subjects(DumpProperty.EDITOR).stream()
                .flatMap(book -> statements.all(book, DumpProperty.EDITOR).stream())
                .flatMap(editor -> parties.person(editor).stream())
                .forEach(editor -> assembly.add(new Programme.Post(editor, Role.PROCEEDINGS_EDITOR, Programme.WHOLE)));
        List<String> sources = statements.subjects(DumpProperty.SOURCE).stream()
                .flatMap(dataset -> statements.all(dataset, DumpProperty.SOURCE).stream())
                .map(source -> TextSanitiser.url(source.stringValue()))
                .filter(iri -> !iri.isEmpty())
                .distinct()
                .toList();
        Programme programme = assembly.finish(events.conference(), events.series(), reader.volumes(), sources);
        if (programme.papers().isEmpty()
                && programme.posts().isEmpty()
                && programme.events().isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The RDF describes no paper, role or event in the conference ontology or in the vocabularies of the Semantic Web Dog Food.");
        }
        statements.report(remarks);
        return programme;
    }
}
