package io.shiftwatch.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.util.Modules;
import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShiftwatchModuleTest {
    private static final ChartType MINE = ChartType.of("mine", "A test's chart.", List.of(), spec -> {
        throw new UnsupportedOperationException();
    });
    private static final Plugin PLUGIN = new Plugin() {
        @Override
        public List<ChartType> charts() {
            return List.of(MINE);
        }
    };
    private static final EngineSettings SEEDED =
            EngineSettings.builder().seed(42).build();

    private static Injector with(Module own) {
        return Guice.createInjector(ShiftwatchModule.create(), own);
    }

    @Test
    void aPluginFromAMultibinderIsLoadedLikeAnyOther() {
        Injector injector = with(binder ->
                Multibinder.newSetBinder(binder, Plugin.class).addBinding().toInstance(PLUGIN));
        assertThat(injector.getInstance(Shiftwatch.class).chart("mine").type()).isSameAs(MINE);
        assertThat(injector.getInstance(new Key<Map<String, ChartType>>() {})).containsEntry("mine", MINE);
    }

    @Test
    void processesAndEnginesAreInjectedById() {
        Injector injector = with(Modules.EMPTY_MODULE);
        assertThat(injector.getInstance(new Key<Map<String, ProcessType>>() {}).get("normal"))
                .isSameAs(
                        injector.getInstance(Shiftwatch.class).process("normal").type());
        assertThat(injector.getInstance(new Key<Map<String, ArlEngine>>() {})).containsKeys("simulation", "markov");
    }

    @Test
    void anOptionalBinderReplacesTheSettings() {
        Injector injector = with(binder -> OptionalBinder.newOptionalBinder(binder, EngineSettings.class)
                .setBinding()
                .toInstance(SEEDED));
        assertThat(injector.getInstance(Shiftwatch.class).settings()).isSameAs(SEEDED);
    }

    @Test
    void theDefaultModuleCanBeInstalledTwice() {
        Injector injector = with(binder -> binder.install(ShiftwatchModule.create()));
        assertThat(injector.getInstance(Shiftwatch.class).catalog()).isSameAs(injector.getInstance(Catalog.class));
    }
}
