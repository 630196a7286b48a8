package org.hearsay.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearsay.Findings;
import org.hearsay.Hearsay;
import org.hearsay.cli.GroupOptions.Groups;
import org.hearsay.report.Cautions;
import org.hearsay.report.GroupReport;
import org.hearsay.report.Json;
import org.hearsay.report.Report;
import org.hearsay.report.Source;
import org.hearsay.report.Summary;
import org.hearsay.report.TableFile;
import org.hearsay.report.Tables;
import org.hearsay.report.page.Page;
import org.hearsay.report.text.Clock;

/** A study's findings, with the reach by group if that was asked for, in each form that a command delivers. */
final class Outcome {
    private final Findings findings;
    private final Source source;
    private final Optional<Groups> groups;

    Outcome(Findings findings, Source source, Optional<Groups> groups) {
        this.findings = findings;
        this.source = source;
        this.groups = groups;
    }

    Json json() {
        return withGroups(Json.document().findings(findings));
    }

    /** The sections that {@link Hearsay#spread} fills. */
    Json spreadJson() {
        Json json = Json.document().network(findings.network(), findings.degrees());
        findings.meanField().ifPresent(json::meanField);
        findings.ensemble().ifPresent(ensemble -> json.simulation(ensemble, findings.study()));
        findings.shuffledFinalSize().ifPresent(json::shuffled);
        return withGroups(json);
    }

    private Json withGroups(Json json) {
        groups.ifPresent(known -> json.groups(known.reach(findings)));
        return json;
    }

    Page text() {
        return withGroups(Page.untitled().append(Summary.of(findings)));
    }

    /** The sections that {@link Hearsay#spread} fills. */
    Page spreadText() {
        Clock clock = Clock.of(findings.network(), findings.study());
        Page.Builder page = Page.untitled().append(Summary.network(findings.network(), findings.degrees()));
        findings.meanField().map(Summary::meanField).ifPresent(page::append);
        findings.ensemble().ifPresent(ensemble -> page.append(Summary.simulation(ensemble, findings.study(), clock)));
        findings.shuffledFinalSize().map(Summary::shuffled).ifPresent(page::append);
        Cautions.onUnits(findings).ifPresent(page::note);
        return withGroups(page);
    }

    private Page withGroups(Page.Builder page) {
        groups.ifPresent(known ->
                page.heading("Reach by group").table(known.report(findings).table()));
        return page.build();
    }

    void writeTo(OutputFolder folder) {
        Optional<GroupReport> byGroup = groups.map(known -> known.report(findings));
        List<TableFile> tables = new ArrayList<>(Tables.of(findings));
        byGroup.map(GroupReport::file).ifPresent(tables::add);
        folder.report(
                Report.of(
                        findings,
                        source,
                        byGroup.map(GroupReport::page).stream().collect(Collectors.toList())),
                tables);
    }
}
