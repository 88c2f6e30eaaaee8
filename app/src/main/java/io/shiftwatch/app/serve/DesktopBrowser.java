package io.shiftwatch.app.serve;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Opens an address with the desktop's own opener. AWT's would need a display library, and an icon in the dock. */
final class DesktopBrowser {
    private DesktopBrowser() {}

    static void open(String address) {
        List<String> command = command(System.getProperty("os.name"), System.getenv(), address);
        try {
            if (!command.isEmpty()) {
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
        } catch (IOException noOpener) {
            // The address has been printed, with what to do.
        }
    }

    /** Returns the opener's command line, or nothing where the user has no desktop on this machine. */
    static List<String> command(String system, Map<String, String> environment, String address) {
        if (environment.containsKey("SSH_CONNECTION")) {
            return List.of();
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", address);
        }
        if (system.startsWith("Mac")) {
            return List.of("open", address);
        }
        boolean desktop = environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY");
        return desktop ? List.of("xdg-open", address) : List.of();
    }
}
