package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.internal.config.ConfigLoader;
import dev.howdah.internal.config.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  private final SampleProject project;

  ConfigTest(@TempDir Path root) {
    project = new SampleProject(root);
  }

  private Config load(String neon) {
    return project.with("phpstan.neon", neon).config();
  }

  private List<String> paths(Config config, String parameter) {
    return config.strings(parameter).stream().map(project::withoutRoot).toList();
  }

  @Test
  void levelSetsDefaultsThatExplicitValuesOverride() {
    Config config = Config.builder().level(7).set("reportMaybes", false).build();
    assertThat(config.flag("checkUnionTypes")).isTrue();
    assertThat(config.flag("checkThisOnly")).isFalse();
    assertThat(config.flag("checkNullables")).isFalse();
    assertThat(config.toBuilder().level(8).build().flag("reportMaybes")).isFalse();
    assertThat(config.toBuilder().build()).isEqualTo(config);
  }

  @Test
  void rejectsUnknownNamesAndWrongValuesInCode() {
    assertThatThrownBy(() -> Config.builder().level(11)).isInstanceOf(ConfigException.class);
    assertThatThrownBy(() -> Config.builder().set("levle", 1)).hasMessageContaining("'level'");
    assertThatThrownBy(() -> Config.builder().build().flag("paths"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Config.builder().build().flag("nothing"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void prefersTheLocalFileToTheDistributedOne() {
    project.with("phpstan.dist.neon", "parameters: {level: 1}");
    assertThat(project.config().level()).isEqualTo(1);
    assertThat(project.with("phpstan.neon.dist", "parameters: {level: 2}").config().level())
        .isEqualTo(2);
    assertThat(load("parameters: {level: max}").level()).isEqualTo(10);
  }

  @Test
  void mergesIncludesWithPathsRelativeToEachFile() {
    project.with(
        "conf/base.neon",
        """
        parameters:
          level: 3
          paths: [../lib]
          scanFiles: [old.php]
          excludePaths: [../lib/gen/*, optional (?)]
          earlyTerminatingMethodCalls: {A: [stop]}
          exceptions: {implicitThrows: false}
        """);
    Config config =
        load(
            """
        includes: [conf/base.neon]
        parameters:
          level: 5
          paths: [src]
          scanFiles!: [new.php]
          fileExtensions: [inc]
          universalObjectCratesClasses!: [Bag]
          excludePaths: {analyse: ['*/tests/*']}
          earlyTerminatingMethodCalls: {A: [halt], B: [end]}
          exceptions: {check: {tooWideThrowType: false}}
          phpVersion: {min: 80100, max: 80300}
        """);
    assertThat(config.level()).isEqualTo(5);
    assertThat(config.paths()).containsExactly(project.path("lib"), project.path("src"));
    assertThat(paths(config, "scanFiles")).containsExactly("new.php");
    assertThat(paths(config, "excludePaths.analyseAndScan"))
        .containsExactly("lib/gen/*", "conf/optional");
    assertThat(paths(config, "excludePaths.analyse")).containsExactly("*/tests/*");
    assertThat(config.strings("fileExtensions")).containsExactly("php", "inc");
    assertThat(config.strings("universalObjectCratesClasses")).containsExactly("Bag");
    assertThat(config.stringLists("earlyTerminatingMethodCalls"))
        .isEqualTo(Map.of("A", List.of("stop", "halt"), "B", List.of("end")));
    assertThat(config.flag("exceptions.implicitThrows")).isFalse();
    assertThat(config.flag("exceptions.check.tooWideThrowType")).isFalse();
    assertThat(List.of(config.minPhpVersion(), config.maxPhpVersion()))
        .containsExactly(80100, 80300);
  }

  @Test
  void expandsReferencesAndEnvironmentVariables() {
    project.with(
        "a.neon",
        """
        parameters:
          base: app
          level: %env.STRICTNESS%
          paths: [%base%/x, %currentWorkingDirectory%/100%%]
          scanDirectories: %paths%
        """);
    Settings settings =
        ConfigLoader.load(
            project.path("a.neon"),
            project.path("."),
            Map.of("STRICTNESS", "6"),
            Set.of(),
            name -> {});
    assertThat(settings.level()).isEqualTo(6);
    assertThat(settings.strings("scanDirectories"))
        .map(project::withoutRoot)
        .containsExactly("app/x", "100%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "parameters:;  level: 1;  pahts: [a]|3: Unknown parameter 'pahts'. The nearest known one is 'paths'.",
        "parameters:;  tips:;    discoverSymbols: no|3: Unknown parameter 'tips.discoverSymbols'. The nearest known one is 'tips.discoveringSymbols'.",
        "paramters: []|1: Unknown section 'paramters'. The nearest known one is 'parameters'.",
        "level: 1|1: Unknown section 'level'. It belongs under 'parameters'.",
        "parameters:;  level: 12|2: Parameter 'level' must be a number from 0 to 10, or max, not 12.",
        "parameters:;  phpVersion: 8.2|2: Parameter 'phpVersion' must be a number from 70100 to 80599, or min and max, not 8.2.",
        "parameters:;  paths: src|2: Parameter 'paths' must be a list of paths, not",
        "parameters:;  tmpDir: %nope%|2: %nope% names no parameter.",
        "parameters:;  tmpDir: %tmpDir%/x|2: Parameters refer to each other in a circle: tmpDir.",
        "includes:;  - gone.neon|2: The included file gone.neon does not exist.",
        "includes:;  - phpstan.neon|2: phpstan.neon includes itself.",
        "parameters:;  ignoreErrors:;    - '#(#'|3: The pattern #(# is not valid: Unclosed group.",
        "parameters:;  ignoreErrors:;    - plain|3: The pattern plain is not valid: it needs a delimiter",
        "parameters:;  ignoreErrors:;    - mesage: '#a#'|3: Unknown key 'mesage' in ignoreErrors. The nearest known one is 'message'.",
        "parameters:;  ignoreErrors:;    - {identifier: a.b, count: 0}|3: 'count' in ignoreErrors must be a whole number from 1."
      })
  void namesFileLineAndCause(String neon, String message) {
    assertThatThrownBy(() -> load(neon.replace(';', '\n')))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("phpstan.neon:" + message);
  }

  @Test
  void readsFilesAsEditorsSaveThem() {
    String text = "\uFEFFparameters:\r\n\t# café\r\n\tlevel: 4";
    assertThat(load(text).level()).isEqualTo(4);
    assertThat(
            project.with("phpstan.neon", text.getBytes(StandardCharsets.UTF_16LE)).config().level())
        .isEqualTo(4);
    assertThat(
            project
                .with("phpstan.neon", text.substring(1).getBytes(StandardCharsets.ISO_8859_1))
                .config()
                .level())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"7.4.33, 1", "8.1.0, 2", "8.3.2, 3"})
  void aPhpIncludeMayChooseByComposersPhpVersion(String platform, int level) {
    project
        .with("composer.json", "{\"config\": {\"platform\": {\"php\": \"" + platform + "\"}}}")
        .with(
            "by-version.php",
            """
            <?php
            $config = [];
            if (\\PHP_VERSION_ID < 80000) {
                return ['parameters' => ['level' => 1]];
            } elseif (PHP_MAJOR_VERSION === 8 && PHP_MINOR_VERSION <= 1) {
                $config['parameters']['level'] = 2;
            } else {
                $config['parameters']['level'] = 3;
            }
            return $config;
            """);
    assertThat(load("includes: [by-version.php]").level()).isEqualTo(level);
  }

  @Test
  void aPhpIncludeMaySetOneSectionInSeveralSteps() {
    project.with(
        "steps.php",
        "<?php $c['parameters']['level'] = 4; $c['parameters']['phpVersion'] = PHP_VERSION_ID; return $c;");
    Config config = load("includes: [steps.php]");
    assertThat(List.of(config.level(), config.phpVersion())).containsExactly(4, 80400);
  }

  @Test
  void aParameterOfPhpStan1SaysWhatReplacesIt() {
    assertThatThrownBy(() -> load("parameters:\n  checkMissingIterableValueType: false"))
        .hasMessageEndingWith(
            "phpstan.neon:2: Parameter 'checkMissingIterableValueType' was removed in PHPStan 2.0."
                + " Ignore the identifier missingType.iterableValue in its place.");
  }

  @Test
  void keysMayBelongToAnExtensionInstallerThatIsNotInstalled() {
    project
        .with("src/a.php", "<?php")
        .with("composer.json", "{\"require-dev\": {\"phpstan/extension-installer\": \"^1\"}}");
    assertThat(load("parameters:\n  level: 3\n  strictRules: {allRules: false}").level())
        .isEqualTo(3);
    assertThat(project.analyse().notices())
        .singleElement()
        .asString()
        .endsWith("phpstan/extension-installer (not installed).");
  }

  @Test
  void usesTheStubsAndParametersOfPhpExtensionsAndNamesThemOnce() {
    project
        .with("src/a.php", "<?php \\PHPStan\\dumpType(make());")
        .with("lib.php", "<?php function make() {}")
        .with("vendor/acme/ext/make.stub", "<?php /** @return list<int> */ function make() {}")
        .with(
            "vendor/acme/ext/extension.neon",
            "parameters:\n  acme: {on: yes}\n  stubFiles: [make.stub]\nservices:\n  - Acme\\One")
        .with("dynamic.php", "<?php if (getenv('CI')) { return []; }");
    Config config =
        load(
            """
        includes:
          - vendor/acme/ext/extension.neon
          - phar://phpstan.phar/conf/bleedingEdge.neon
          - dynamic.php
        parameters:
          scanFiles: [lib.php]
          acme: {on: no}
        rules: [App\\Rule]
        services:
          - {class: App\\Service, tags: [x]}
        """);
    assertThat(config.flag("featureToggles.bleedingEdge")).isTrue();
    assertThat(project.report()).containsExactly("src/a.php:1 Dumped type: list<int>");
    assertThat(project.analyse().notices())
        .singleElement()
        .asString()
        .contains(
            "vendor/acme/ext/extension.neon",
            "bleedingEdge.neon",
            "dynamic.php",
            "App\\Rule",
            "App\\Service");
  }
}
