package org.hearsay.plugin.workbench.export;

import java.util.List;
import org.hearsay.Findings;
import org.hearsay.bridge.Scene;
import org.hearsay.plugin.host.Sources;
import org.hearsay.report.Report;
import org.hearsay.report.TableFile;
import org.hearsay.report.Tables;
import org.hearsay.report.page.Page;

/** A page and the tables behind it: what a sheet shows and an export writes. */
public final class Document {
    private final Page page;
    private final List<TableFile> tables;

    private Document(Page page, List<TableFile> tables) {
        this.page = page;
        this.tables = List.copyOf(tables);
    }

    public static Document of(Page page, List<TableFile> tables) {
        return new Document(page, tables);
    }

    /** The full report of the scene's findings. Slow. */
    public static Document reportOf(Scene scene) {
        Findings findings = scene.findings().orElseThrow();
        return of(Report.of(findings, Sources.of(scene, scene.snapshot().orElseThrow())), Tables.of(findings));
    }

    public Page page() {
        return page;
    }

    List<TableFile> tables() {
        return tables;
    }
}
