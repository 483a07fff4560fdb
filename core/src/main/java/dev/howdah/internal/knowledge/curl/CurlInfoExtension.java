package dev.howdah.internal.knowledge.curl;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** libcurl encodes the type of each {@code CURLINFO_*} item in the high bits of its number. */
final class CurlInfoExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final int KIND_SHIFT = 20;
  private static final int LAST_ITEM = 80;
  private static final int HEADER_OUT = 2;
  private static final int CONTENT_TYPE = 0x100012;
  private static final int PRIVATE = 0x100015;
  private static final int FTP_ENTRY_PATH = 0x10001E;
  private static final int REDIRECT_URL = 0x10001F;
  private static final int RTSP_SESSION_ID = 0x100024;
  private static final int CERTINFO = 0x400022;
  private static final int POSTTRANSFER_TIME_T = 0x600043;

  private static final String ALL_ITEMS =
      """
      array{url: string, content_type: string|null, http_code: int, header_size: int,
      request_size: int, filetime: int, ssl_verify_result: int, redirect_count: int,
      total_time: float, namelookup_time: float, connect_time: float, pretransfer_time: float,
      size_upload: float, size_download: float, speed_download: float, speed_upload: float,
      download_content_length: float, upload_content_length: float, starttransfer_time: float,
      redirect_time: float, redirect_url: string, primary_ip: string,
      certinfo: list<array<string, string>>, primary_port: int, local_ip: string, local_port: int,
      http_version: int, protocol: int, ssl_verifyresult: int, scheme: string,
      appconnect_time_us: int, queue_time_us: int, connect_time_us: int, namelookup_time_us: int,
      pretransfer_time_us: int, redirect_time_us: int, starttransfer_time_us: int,
      posttransfer_time_us: int, total_time_us: int, request_header: string,
      effective_method: string, capath: string, cainfo: string, used_proxy: int,
      httpauth_used: int, proxyauth_used: int, conn_id: int}""";

  CurlInfoExtension() {
    super("curl_getinfo");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type option = CallArguments.type(call, 1, Types.NULL);
    if (call.argumentCount() == 0 || option.isMixed()) {
      return null;
    }
    if (option.isNull().yes()) {
      return Types.benevolent(
          Types.union(
              call.scope().getReflectionProvider().parseType(ALL_ITEMS.replace('\n', ' ')),
              Types.FALSE));
    }
    if (option.isInteger().or(option.isNull()).no() && !option.isNumericString().yes()) {
      return Types.FALSE;
    }
    List<Type> results = new ArrayList<>();
    for (Type value : option.getConstantScalarTypes()) {
      results.add(item((int) value.toInteger().intMin()));
    }
    return results.isEmpty() ? null : Types.union(results);
  }

  private static Type item(int option) {
    return switch (option) {
      case HEADER_OUT, CONTENT_TYPE, FTP_ENTRY_PATH, REDIRECT_URL, RTSP_SESSION_ID ->
          Types.union(Types.STRING, Types.FALSE);
      case PRIVATE -> Types.MIXED;
      case CERTINFO -> Types.list(Types.array(Types.STRING, Types.STRING));
      case POSTTRANSFER_TIME_T -> Types.union(Types.INT, Types.FALSE);
      default ->
          (option & ((1 << KIND_SHIFT) - 1)) > LAST_ITEM
              ? Types.FALSE
              : ofKind(option >> KIND_SHIFT);
    };
  }

  private static Type ofKind(int kind) {
    return switch (kind) {
      case 1 -> Types.STRING;
      case 2, 6 -> Types.INT;
      case 3 -> Types.FLOAT;
      case 4 -> Types.list(Types.STRING);
      default -> Types.FALSE;
    };
  }
}
