package org.viscid.formula;

/**
 * The module of the Vector API, loaded when it is first needed. Naming it on the command line would slow every start
 * and print a warning. A program may do so, or else let this class see {@code java.base/jdk.internal.module}, as the
 * launcher does. Without either, or with {@code -Dviscid.vectors=false}, all loops are scalar.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final int LANES = load();

    private VectorModule() {}

    /** The doubles in a vector; less than 2 if there are no vectors. */
    static int lanes() {
        return LANES;
    }

    private static int load() {
        if (System.getProperty("viscid.vectors", "").equals("false")) {
            return 0;
        }
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            Object species = Class.forName(NAME + ".DoubleVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            return Math.min(VectorLoop.LANES, (int)
                    Class.forName(NAME + ".VectorSpecies").getMethod("length").invoke(species));
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return 0;
        }
    }
}
