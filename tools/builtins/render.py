"""Prints dumped symbols as PHP, one line for each function, constant, class head and member."""

VALUE_TYPES = {'integer': 'int', 'double': 'float', 'boolean': 'bool', 'NULL': 'null'}
MODIFIERS = ['abstract', 'final', 'public', 'protected', 'private', 'static', 'readonly']
ENUM_INTERFACES = ['UnitEnum', 'BackedEnum']
ENUM_METHODS = ['cases', 'from', 'tryFrom']


def words(*parts):
    return ' '.join(part for part in parts if part)


def docblock(*tags):
    text = words(*tags)
    return text and f'/** {text} */'


def modifiers(member, without=()):
    return words(*(m for m in MODIFIERS if m in member.get('modifiers', ()) and m not in without))


def variable(parameter):
    return ('...' if parameter['variadic'] else '') + '$' + parameter['name']


def parameter_text(parameter):
    text = words(parameter['type'], ('&' if parameter['reference'] else '') + variable(parameter))
    has_default = parameter['optional'] and not parameter['variadic']
    return f"{text} = {parameter['default'] or 'UNKNOWN'}" if has_default else text


def function(symbol, in_interface=False):
    parameters = symbol['parameters']
    doc = docblock(
        *(f"@param {p['doc']} {variable(p)}" for p in parameters if p.get('doc') not in (None, p['type'])),
        symbol.get('docReturn') and f"@return {symbol['docReturn']}",
        symbol['tentative'] and '@tentative-return-type',
        symbol['deprecated'] and '@deprecated')
    head = f"function {symbol['name'].rpartition(chr(92))[2]}({', '.join(map(parameter_text, parameters))})"
    result = f": {symbol['return']}" if symbol['return'] else ''
    body = ';' if 'abstract' in symbol.get('modifiers', ()) else ' {}'
    return words(doc, modifiers(symbol, ['abstract'] if in_interface else []), head + result + body)


def constant(symbol):
    name = symbol['name'].rpartition('\\')[2]
    if symbol.get('case'):
        return words('case', name, symbol['value'] and f"= {symbol['value']}") + ';'
    value = (symbol['value'] or 'UNKNOWN').replace('-9223372036854775807-1', '-9223372036854775807 - 1')
    doc = docblock(
        symbol['value'] is None and '@var ' + VALUE_TYPES.get(symbol['valueType'], symbol['valueType']),
        symbol['deprecated'] and '@deprecated')
    return words(doc, modifiers(symbol), 'const', symbol.get('type'), f'{name} = {value};')


def property_text(symbol):
    doc = docblock(symbol.get('doc') and f"@var {symbol['doc']}")
    default = symbol['default'] and f"= {symbol['default']}"
    return words(doc, modifiers(symbol), symbol['type'], '$' + symbol['name'], default) + ';'


def direct_interfaces(symbol, symbols):
    """Reflection lists inherited interfaces too."""
    inherited = set(ENUM_INTERFACES if symbol['kind'] == 'enum' else [])
    for ancestor in filter(None, [symbol['parent']] + symbol['interfaces']):
        inherited.update(symbols.get(('class', ancestor.lower()), {}).get('interfaces', []))
    return ['\\' + name for name in symbol['interfaces'] if name not in inherited and ('class', name.lower()) in symbols]


def class_like(symbol, symbols):
    kind = symbol['kind']
    interfaces = ', '.join(direct_interfaces(symbol, symbols))
    head = words(
        *(f'#[{attribute}]' for attribute in symbol['attributes']),
        kind == 'class' and modifiers(symbol),
        kind,
        symbol['name'].rpartition('\\')[2] + (f": {symbol['backing']}" if symbol['backing'] else ''),
        symbol['parent'] and f"extends \\{symbol['parent']}",
        interfaces and f"{'extends' if kind == 'interface' else 'implements'} {interfaces}",
        '{')
    properties = [] if kind == 'enum' else symbol['properties']
    methods = [m for m in symbol['methods'] if kind != 'enum' or m['name'] not in ENUM_METHODS]
    return [head, *map(constant, symbol['constants']), *map(property_text, properties),
            *(function(method, kind == 'interface') for method in methods)]


def declaration(kind, symbol, symbols):
    if kind == 'class':
        return class_like(symbol, symbols)
    return [function(symbol) if kind == 'function' else constant(symbol)]
