/** As a module, this project can use nothing but what Howdah exports. */
@org.jspecify.annotations.NullMarked
module com.example.howdah {
  requires transitive dev.howdah;
  requires com.fasterxml.jackson.core;

  exports com.example.howdah;

  provides dev.howdah.extension.Extension with
      com.example.howdah.NoVarDumpRule,
      com.example.howdah.ContainerReturnType,
      com.example.howdah.PregMatchNarrowing;
}
