package org.viscid.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.List;
import org.viscid.app.casefile.CaseFile;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;

/** Prints the live bytes per unknown during a run. The arguments are a case file and its overrides. */
public final class Footprint {
    private Footprint() {}

    public static void main(String[] args) {
        CaseFile file = CaseFile.read(Path.of(args[0]), List.of(args).subList(1, args.length));
        try (Viscid viscid = Viscid.open(Path.of(System.getProperty("viscid.home"), "plugins"))) {
            // A small run first loads the classes and compiles the formulas, which do not grow with the mesh.
            viscid.prepare(file.content().with("mesh.cells", 16)).run();
            long before = liveBytes();
            long[] during = {0};
            Simulation simulation = viscid.prepare(file.content());
            simulation.run(fraction -> during[0] = during[0] == 0 ? liveBytes() : during[0]);
            System.out.println((double) (during[0] - before) / simulation.unknowns());
        }
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
