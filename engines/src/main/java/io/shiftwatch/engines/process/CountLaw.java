package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A distribution of counts that can be drawn from. */
interface CountLaw extends Distribution {
    DiscreteSampler draws(UniformRandomProvider bits);

    @Override
    default boolean isCount() {
        return true;
    }
}
