/** The problem, option and result types of labelcut, and its plug-in interfaces. */
@SuppressWarnings("module") // The target of the qualified export is built later.
module org.labelcut.api {
    requires static org.jspecify;

    exports org.labelcut.api;
    exports org.labelcut.api.spi;
    exports org.labelcut.api.internal to
            org.labelcut.io;
    exports org.labelcut.api.internal.proof to
            org.labelcut.io;
    // An export cannot name the class path, where the implementation may lie.
    exports org.labelcut.api.internal.services;

    uses org.labelcut.api.internal.services.Libraries;
    uses org.labelcut.api.spi.LabelCutProvider;
}
