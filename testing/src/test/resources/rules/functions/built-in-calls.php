<?php
// only: argument arrayFilter. arrayValues. regexp. function.useless

/**
 * @param list<int> $list
 * @param list<stdClass> $objects
 */
function callers(string $text, array $list, array $objects, CurlHandle $curl): void
{
    printf('%2$s %1$05.2f %% %\'*10s', 1.0, 'a');
    printf('%*d', 5, 1);
    printf('%s and %s', 'a'); // error: argument.printf Call to printf contains 2 placeholders, 1 value given.
    sscanf($text, '%d %[a-z]', $number); // error: argument.sscanf
    vprintf('%s', ['a', 'b']); // error: argument.vprintf
    random_int(1, 6);
    random_int(6, 1); // error: argument.type
    echo implode(',', $list);
    echo implode(',', $objects); // error: argument.type Parameter #2 $array of function implode expects array<string>, list<stdClass> given.
    $same = array_unique($objects, SORT_REGULAR);
    $same = array_unique($objects); // error: argument.type
    $same = array_filter($list);
    $same = array_filter($objects); // error: arrayFilter.same
    $same = array_values($list); // error: arrayValues.list
    echo print_r($list, true);
    echo print_r($list); // error: function.uselessReturnValue
    preg_match('{' . preg_quote($text) . '}', $text);
    preg_match('/' . preg_quote($text, '/') . '/', $text);
    preg_match('/' . preg_quote($text) . '/', $text); // error: argument.invalidPregQuote
    preg_match('/(a/', $text); // error: regexp.pattern
    curl_setopt($curl, CURLOPT_TIMEOUT, 5);
    curl_setopt($curl, CURLOPT_TIMEOUT, 'soon'); // error: argument.type Parameter #3 $value of function curl_setopt expects int, string given.
}
