package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;

/** Specs for models that are made from another process, and that no parameters describe. */
final class DerivedSpecs {
    private DerivedSpecs() {}

    /** Returns a spec that has the id of its source, creates this model, and equals only itself. */
    static Spec<ProcessModel> from(Spec<ProcessModel> source, ProcessModel model) {
        return named(source.id(), source.type().summary(), model);
    }

    /** Returns such a spec with an id of its own, so that no engine takes the model for its source's shape. */
    static Spec<ProcessModel> named(String id, String summary, ProcessModel model) {
        return ProcessType.of(id, summary, List.of(), spec -> model).spec();
    }

    /** Returns a spec that stands where its source's samples have no model. Only a question about it is refused. */
    static Spec<ProcessModel> refusing(Spec<ProcessModel> source, String why) {
        return ProcessType.of(source.id(), source.type().summary(), List.of(), spec -> {
                    throw ShiftwatchException.badInput(why);
                })
                .spec();
    }
}
