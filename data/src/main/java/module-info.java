/** Reads files and pipes to labelled samples. */
module io.shiftwatch.data {
    requires transitive io.shiftwatch.api;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;

    exports io.shiftwatch.data;
}
