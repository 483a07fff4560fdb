package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Types;
import java.util.Set;

/** The file functions fail for an empty path, so one that succeeds had another. */
final class ExistingPathExtension extends NamedFunctions implements TypeSpecifyingExtension {
  private static final Set<String> TAKING_TWO_PATHS =
      Set.of("copy", "link", "move_uploaded_file", "rename", "symlink");

  ExistingPathExtension() {
    super(
        "chdir",
        "chgrp",
        "chmod",
        "chown",
        "copy",
        "file",
        "file_exists",
        "file_get_contents",
        "file_put_contents",
        "fileatime",
        "filectime",
        "filegroup",
        "fileinode",
        "filemtime",
        "fileowner",
        "fileperms",
        "filesize",
        "filetype",
        "fopen",
        "is_dir",
        "is_executable",
        "is_file",
        "is_link",
        "is_readable",
        "is_writable",
        "is_writeable",
        "lchgrp",
        "lchown",
        "link",
        "lstat",
        "mkdir",
        "move_uploaded_file",
        "opendir",
        "readfile",
        "readlink",
        "rename",
        "rmdir",
        "scandir",
        "stat",
        "symlink",
        "touch",
        "unlink");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    if (!branch.truthy()) {
      return SpecifiedTypes.NONE;
    }
    SpecifiedTypes types = StringArguments.narrow(call, 0, Types.NON_EMPTY_STRING);
    if (TAKING_TWO_PATHS.contains(call.name())) {
      return types.and(StringArguments.narrow(call, 1, Types.NON_EMPTY_STRING));
    }
    // Unlike a type test, is_file() says more than its argument's type can keep.
    return call.name().startsWith("is_") && !types.entries().isEmpty()
        ? types.becomes(call.node(), Types.TRUE)
        : types;
  }
}
