package org.viscid.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.app.console.Console;
import org.viscid.app.report.Report;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.StabilityCsv;
import org.viscid.app.view.Presentation;
import org.viscid.app.view.StabilityView;
import org.viscid.engine.Viscid;
import org.viscid.study.MethodSummary;
import org.viscid.study.Study;
import org.viscid.study.stability.Stability;
import picocli.CommandLine.Command;

/** {@code viscid stability}. */
@Command(
        name = "stability",
        description = "Show the spectrum or the amplification factors of a method, and its longest stable step.")
public final class StabilityCommand extends CaseCommand {
    @Override
    int execute(Viscid viscid, Study given, Console console) {
        ignoreSweep(given, console);
        Study study = given.withoutSweep();
        Map<String, MethodSummary> methods = MethodSummary.of(study.validateAllowingSomeRefusals());
        Presentation how = plainly(study, List.of());
        List<Stability> found = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int method = 0; method < study.methodNames().size(); method++) {
            try {
                found.add(Stability.of(study, study.unswept(method)));
            } catch (InputException e) {
                if (study.methodNames().size() == 1) {
                    throw e;
                }
                warnings.add(study.methodNames().get(method) + " is left out: " + e.reason());
            } catch (SolveFailure e) {
                warnings.add(study.methodNames().get(method) + " failed: " + e.getMessage());
            }
        }
        if (found.isEmpty()) {
            warnings.forEach(console::error);
            return FAILED;
        }
        ResultFolder folder = results();
        Report report = StabilityView.of(how, found, methods, warnings);
        folder.replace(staged -> {
            StabilityCsv.write(found, staged);
            writeReport("stability", report, true, methods, staged);
        });
        show(report, folder, console);
        return DONE;
    }
}
