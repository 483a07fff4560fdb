#!/usr/bin/env python3
"""Merges the dumps in the given folder into the tables that the reflection module ships. See README.md."""
import copy
import difflib
import fnmatch
import json
import re
import sys
from collections import defaultdict
from pathlib import Path

import render

HERE = Path(__file__).resolve().parent
TABLES = HERE.parents[1] / 'reflection/src/main/resources/dev/howdah/reflection/internal/builtin/tables'
DUMPED = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5']
VERSIONS = ['7.0', '7.1', '7.2', '7.3'] + DUMPED
NATIVE = '8.2'
MEMBERS = ['constants', 'properties', 'methods']
# The WebAssembly build's own extensions and replacements.
NOT_PHP = {'dns_polyfill', 'post_message_to_js', 'wasm_memory_storage', 'imagick'}
REPLACED = {'dl', 'dns_get_mx', 'getmxrr', 'dns_check_record', 'checkdnsrr', 'dns_get_record'}
# The name holds a space.
RENAMED = {'zend opcache': 'opcache'}
# What comes, or once came, with PHP's source. Every other table goes to the folder `external`.
BUNDLED = set('''bcmath bz2 calendar core ctype curl date dba dom enchant exif ffi fileinfo filter ftp gd gettext gmp hash
    iconv imap intl json ldap libxml mbstring mcrypt mysqli odbc opcache openssl pcntl pcre pdo pdo_mysql pdo_sqlite pgsql
    phar posix pspell random readline reflection sapi session shmop simplexml snmp soap sockets sodium spl sqlite3 standard
    sysvmsg sysvsem sysvshm tidy tokenizer uri xml xmlreader xmlrpc xmlwriter xsl zip zlib'''.split())
MACHINE_DEPENDENT = re.compile(
    r'PHP_(\w*VERSION\w*|OS\w*|SAPI|\w*DIR|PREFIX|CONFIG_\w+|BINARY|BUILD_\w+|ZTS|DEBUG|SHLIB_SUFFIX|MAXPATHLEN|FD_SETSIZE)'
    r'|PEAR_\w+|DEFAULT_INCLUDE_PATH|ZEND_(THREAD_SAFE|DEBUG_BUILD|VM_KIND)|PCRE_(VERSION\w*|JIT_SUPPORT)'
    r'|(LIB\w+|GD|ICONV|ZLIB|GMP|INTL_ICU|MB|SODIUM|MONGODB|GNUPG|PGSQL_LIBPQ)(_\w+)?_VERSION(_STR)?|pcov.version'
    r'|OPENSSL_(VERSION_\w+|DEFAULT_STREAM_CIPHERS)|ZLIB_VERNUM|ICONV_IMPL|READLINE_LIB|MYSQLI_IS_MARIADB|GD_BUNDLED'
    r'|ODBC_TYPE|XML_SAX_IMPL|PASSWORD_ARGON2_PROVIDER|CURLVERSION_NOW|LIBZIP_VERSION|UNICODE_VERSION|IMAGICK_EXT\w+'
    r'|SOLR_\w+_VERSION|VERSION_(LIB|NUM|TXT)')


def load(path, without=()):
    """Maps (kind, index name) to the symbol."""
    symbols = {}
    for extension, kinds in json.loads(path.read_text()).items():
        table = RENAMED.get(extension.lower(), extension.lower())
        for kind, found in kinds.items():
            for symbol in found:
                if table not in without and not (without and symbol['name'] in REPLACED):
                    symbols[key(kind, symbol['name'])] = dict(symbol, extension=table)
    for keyword in ['TRUE', 'FALSE', 'NULL']:
        symbols.pop(('const', keyword), None)
    return symbols


def key(kind, name):
    return kind, name if kind == 'const' else name.lower()


def by_name(members):
    return {member['name'].lower(): member for member in members}


def add_native(symbols, native, wasm):
    """Adds what the WebAssembly build of the native runtime's version leaves out, and corrects its constants."""
    for name, symbol in native.items():
        if name not in wasm:
            symbols.setdefault(name, copy.deepcopy(symbol))
        elif name in symbols and name[0] == 'const' and symbol['value'] != wasm[name]['value']:
            symbols[name]['value'] = symbol['value']
        elif name in symbols and name[0] == 'class':
            for group in MEMBERS:
                known = by_name(wasm[name][group] + symbols[name][group])
                symbols[name][group] += [copy.deepcopy(m) for m in symbol[group] if m['name'].lower() not in known]


def demote(typed):
    """Turns a native type into a documented one."""
    for native, documented in [('type', 'doc'), ('return', 'docReturn')]:
        if typed.get(native):
            typed[documented], typed[native] = typed[native], None


def signatures(kind, symbol):
    return symbol['methods'] if kind == 'class' else [symbol] if kind == 'function' else []


def borrow_signature(old, new, parameters):
    if not old['return']:
        old['docReturn'] = new['return'] or new.get('docReturn')
    if not parameters:
        return
    merged = []
    for position, newer in enumerate(new['parameters']):
        older = old['parameters'][position] if position < len(old['parameters']) else {'optional': True, 'type': None}
        optional = newer['optional'] or older['optional'] or any(p['optional'] for p in merged)
        merged.append(dict(newer, type=older['type'], doc=newer['type'] or newer.get('doc'), optional=optional))
    if not any(p['variadic'] for p in merged):
        names = {p['name'] for p in merged}
        merged += [p for p in old['parameters'][len(merged):] if p['name'] not in names]
    old['parameters'] = merged


def borrow_types(symbols, newer, parameters):
    """Documents what an old version leaves untyped or undeclared with the next version's declarations."""
    for name in symbols.keys() & newer.keys():
        old, new = symbols[name], newer[name]
        counterparts = by_name(signatures(name[0], new))
        for function in signatures(name[0], old):
            if function['name'].lower() in counterparts:
                borrow_signature(function, counterparts[function['name'].lower()], parameters)
        if name[0] == 'class':
            declared = by_name(old['properties'])
            for typed in new['properties']:
                modifiers = [m for m in typed['modifiers'] if m != 'readonly']
                own = declared.get(typed['name'].lower())
                if own is None and 'public' in modifiers:
                    own = dict(typed, modifiers=modifiers, type=None)
                    old['properties'].append(own)
                if own and not own['type']:
                    own['doc'] = typed['type'] or typed.get('doc')


def lower_native_types(symbols, dumped, version):
    """Symbols copied from the native runtime may use types that this version cannot declare."""
    for name in symbols.keys() - dumped:
        for function in signatures(name[0], symbols[name]):
            if version < '8.0' or version < '8.1' and function['tentative']:
                demote(function)
                function['tentative'] = False
            if version < '8.0':
                for parameter in function['parameters']:
                    demote(parameter)


def read_history():
    """Yields (verb, version, patterns) from history.txt."""
    text = re.sub(r'(?m)^#.*\n', '', (HERE / 'history.txt').read_text())
    for verb, version, names in re.findall(r'(?m)^(\w+) (\d\.\d):(.*(?:\n .*)*)', text):
        yield verb, version, names.split()


def remove(symbols, patterns):
    matches = re.compile('|'.join(fnmatch.translate(p) for p in patterns)).match
    for name, symbol in list(symbols.items()):
        if matches(symbol['name']):
            del symbols[name]
        elif name[0] == 'class':
            for group in MEMBERS:
                symbol[group] = [m for m in symbol[group] if not matches(f"{symbol['name']}::{m['name']}")]


def restore_resources(symbols, classes):
    remove(symbols, classes)
    pattern = re.compile('|'.join(re.escape('\\' + name) + r'\b' for name in classes))
    for (kind, _), symbol in symbols.items():
        for function in signatures(kind, symbol):
            for typed in [function] + function['parameters']:
                if pattern.search(typed.get('type') or typed.get('return') or ''):
                    demote(typed)
                for field in ['doc', 'docReturn']:
                    if typed.get(field):
                        typed[field] = pattern.sub('resource', typed[field])


def apply_history(symbols, version):
    for verb, release, patterns in read_history():
        if verb == 'added' and version < release or verb == 'removed' and version >= release:
            remove(symbols, patterns)
        elif verb == 'objects' and version < release:
            restore_resources(symbols, patterns)


def hide_machine_values(symbols):
    for (kind, _), symbol in symbols.items():
        for constant in symbol['constants'] if kind == 'class' else [symbol] if kind == 'const' else []:
            if MACHINE_DEPENDENT.fullmatch(constant['name']):
                constant['value'] = None


def build_versions(dumps):
    native = {}
    for path in sorted(dumps.glob('native-*.json')):
        native.update(load(path))
    reference = load(dumps / f'wasm-{NATIVE}.json', NOT_PHP)
    versions = {}
    for version, newer in reversed(list(zip(DUMPED, DUMPED[1:] + [None]))):
        symbols = versions[version] = load(dumps / f'wasm-{version}.json', NOT_PHP)
        dumped = set(symbols)
        add_native(symbols, native, reference)
        lower_native_types(symbols, dumped, version)
        if version < '8.2':
            borrow_types(symbols, versions[newer], parameters=version < '8.0')
    for version in VERSIONS:
        if version not in DUMPED:
            versions[version] = copy.deepcopy(versions[DUMPED[0]])
    for version, symbols in versions.items():
        apply_history(symbols, version)
        hide_machine_values(symbols)
    return versions


def read_supplement(path):
    """Yields (kind, name, versions, lines) for each declaration in a file of the supplement."""
    lines = iter(path.read_text().splitlines())
    for line in lines:
        if line and not line.startswith('#'):
            versions, head = split_range(line)
            word, name = re.search(r'(function|const|class|interface|enum) ([\w\\]+)', head).groups()
            body = [(versions, head.replace(f'{word} {name}', f"{word} {name.rpartition(chr(92))[2]}", 1))]
            if head.endswith('{'):
                body += [split_range(member.strip(), versions) for member in iter(lines.__next__, '}')]
            yield word if word in ('function', 'const') else 'class', name, versions, body


def split_range(line, within=VERSIONS):
    since, until, text = re.fullmatch(r'(?:\[([\d.]*)-([\d.]*)\] )?(.*)', line).groups()
    return [v for v in within if (since or '0') <= v <= (until or '99')], text


def version_range(versions):
    first, last = min(versions), max(versions)
    return f"[{'' if first == VERSIONS[0] else first}-{'' if last == VERSIONS[-1] else last}]"


def merge_lines(by_version):
    """Interleaves the versions of a declaration into [line, versions] pairs that keep each version's order."""
    merged, previous = [], []
    for version in sorted(by_version):
        lines = by_version[version]
        current = [None] * len(lines)
        for old, new, size in difflib.SequenceMatcher(None, [e[0] for e in previous], lines, False).get_matching_blocks():
            current[new:new + size] = previous[old:old + size]
        position = len(merged)
        for number in reversed(range(len(lines))):
            if current[number] is None:
                current[number] = [lines[number], []]
                merged.insert(position, current[number])
            else:
                position = next(i for i, entry in enumerate(merged) if entry is current[number])
            current[number][1].append(version)
        previous = current
    return merged


def with_members(lines, members):
    def method(line):
        found = re.search(r'function (\w+)', line)
        return found and found[1].lower()

    replaced = set(filter(None, map(method, members)))
    return [line for line in lines if method(line) not in replaced] + members


def collect(versions):
    """Maps each symbol to its extension, its name and its lines in every version that has it."""
    entries = {}
    for version in VERSIONS:
        for name, symbol in versions[version].items():
            entry = entries.setdefault(name, {'lines': {}})
            entry.update(extension=symbol['extension'], name=symbol['name'])
            entry['lines'][version] = render.declaration(name[0], symbol, versions[version])
    for path in sorted(HERE.glob('supplement/*.txt')):
        supplement(entries, path)
    return entries


def supplement(entries, path):
    for kind, name, present, body in read_supplement(path):
        entry = entries.setdefault(key(kind, name), {'lines': {}, 'extension': path.stem, 'name': name})
        for version in present:
            lines = [text for within, text in body if version in within]
            known = entry['lines'].get(version)
            entry['lines'][version] = with_members(known, lines[1:]) if known and kind == 'class' else lines


def write(entries):
    tables, index = defaultdict(str), []
    for (kind, name), entry in sorted(entries.items()):
        present = sorted(entry['lines'])
        extension = ('' if entry['extension'] in BUNDLED else 'external/') + entry['extension']
        for version in VERSIONS[VERSIONS.index(present[0]):VERSIONS.index(present[-1])]:
            entry['lines'].setdefault(version, entry['lines'][max(v for v in present if v <= version)])
        index.append(f"{kind} {name}\t{version_range(present)}\t{extension}\t{len(tables[extension])}\n")
        text = f"## {entry['name']}\n"
        for line, versions in merge_lines(entry['lines']):
            text += ('' if len(versions) == len(entry['lines']) else version_range(versions) + ' ') + line + '\n'
        tables[extension] += text
    for stale in TABLES.rglob('*.txt'):
        stale.unlink()
    (TABLES / 'external').mkdir(exist_ok=True)
    for name, text in dict(tables, index=''.join(index)).items():
        (TABLES / f'{name}.txt').write_bytes(text.encode('ascii'))


if __name__ == '__main__':
    write(collect(build_versions(Path(sys.argv[1]))))
