package dev.segcom.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The script in a small checkout. Maven and Java are stand-ins that note how they are called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT extends Cli {
  private Path source;

  @BeforeEach
  void makeACheckout() throws IOException {
    script("my checkout/segcom", Files.readString(Path.of("../../segcom")));
    source = text("my checkout/devices/src/main/A.java", "first");
    script(
        "bin/mvn",
        """
        #!/bin/sh
        echo build | tee -a ../builds
        echo "$LC_ALL" >../locale
        grep -q broken devices/src/main/A.java && exit 1
        [ -e ../slow ] && sleep 1
        mkdir -p host-adapters/workbench/target
        cp devices/src/main/A.java host-adapters/workbench/target/segcom.jar
        """);
    installJava("17");
    Files.createSymbolicLink(file("bin/near"), Path.of("../my checkout/segcom"));
    Files.createSymbolicLink(file("far"), file("bin/near"));
  }

  /** An archive holds the version that made it, and a run notes which one it was given. */
  private void installJava(String version) throws IOException {
    script(
        "bin/java",
        """
        #!/bin/sh
        version=VERSION
        if [ "$1" = -Xshare:dump ]; then
          echo $version >>"$JAVA_HOME/dumps"
          echo $version >"${3#*=}"
          exec [ $version != unable ]
        fi
        case $1 in
          -XX:SharedArchiveFile=*) cat "${1#*=}" ;;
          *) echo none ;;
        esac >"$JAVA_HOME/given"
        while [ "$1" != -cp ]; do shift; done
        cat "$2"
        shift 2
        printf '|%s' "$@"
        exit 3
        """
            .replace("VERSION", version));
  }

  private void script(String name, String content) throws IOException {
    assertThat(text(name, content).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    ProcessBuilder launcher = new ProcessBuilder(file("far").toString(), "run", "my game.hex");
    launcher.environment().put("JAVA_HOME", folder.toString());
    launcher.environment().put("LC_ALL", "C");
    launcher.environment().merge("PATH", file("bin") + ":", (old, first) -> first + old);
    return launcher.directory(file("bin").toFile()).start();
  }

  private static Result finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(file("builds")).size();
  }

  @Test
  void buildsOnceAndAgainWhenASourceChanges() throws Exception {
    String called = "|dev.segcom.workbench.Main|run|my game.hex";

    assertThat(finish(start()))
        .isEqualTo(new Result(3, "first" + called, "segcom: building\nbuild\n"));
    assertThat(finish(start())).isEqualTo(new Result(3, "first" + called, ""));
    Files.writeString(source, "second");
    assertThat(finish(start()).out()).startsWith("second");
    Files.delete(text("my checkout/devices/src/main/B.java", ""));
    finish(start());
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void eachJdkMakesItsOwnArchiveOnceWithNoNewBuild() throws Exception {
    for (String version : List.of("17", "21", "17", "21")) {
      installJava(version);

      assertThat(finish(start()).out()).startsWith("first");
      assertThat(file("given")).hasContent(version);
    }
    assertThat(Files.readAllLines(file("dumps"))).containsExactly("17", "21");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aJdkThatCannotMakeAnArchiveIsAskedOnceAndGivenNone() throws Exception {
    installJava("unable");
    finish(start());

    assertThat(finish(start()).out()).startsWith("first");
    assertThat(file("given")).hasContent("none");
    assertThat(file("dumps")).hasContent("unable");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void mavenGetsALocaleInWhichAPathMayHaveAccents() throws Exception {
    finish(start());

    assertThat(file("locale")).hasContent("C.UTF-8");
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    text("slow", "");

    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).out()).startsWith("first");
    }
    assertThat(builds()).isEqualTo(1);
    assertThat(file("dumps")).hasContent("17");
  }

  @Test
  void aFailedBuildDoesNotRunTheOldJar() throws Exception {
    finish(start());
    Files.writeString(source, "broken");

    Result result = finish(start());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).endsWith("segcom: the build failed\n");
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path home = Files.createDirectories(file("my checkout/target/launcher"));
    Files.createSymbolicLink(home.resolve("lock"), Path.of(Long.toString(dead.pid())));

    assertThat(finish(start()).out()).startsWith("first");
  }

  @Test
  void aSourceDatedInTheFutureIsBuiltOnce() throws Exception {
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(9999)));

    finish(start());
    finish(start());

    assertThat(builds()).isEqualTo(1);
  }
}
