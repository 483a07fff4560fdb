package com.example.howdah;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.howdah.Config;
import dev.howdah.Howdah;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToolsTest {
  private static final List<Path> DIARY = List.of(Path.of("src/test/php/diary.php"));

  @Test
  void exportsTheCallMap() throws IOException {
    Config config = Config.builder().addExtension(new CallMap()).build();
    assertEquals(
        """
        {"(main)":["Diary::year"],"Diary::year":["DateTime::format","Diary::get"]}""",
        CallMap.toJson(Howdah.analyse(DIARY, config).collectedData()));
  }

  @Test
  void listsATraitsMembersWithTheTypesOfItsUser() {
    assertEquals(
        """
        Box
          get(): T
            Gives the content.
            Since 2.0
        Diary
          year(): string
          get(): DateTime
            Gives the content.
            Since 2.0""",
        String.join("\n", ApiLister.list(Howdah.reflect(DIARY, Config.builder().build()))));
  }
}
