<?php

namespace App;

use function PHPStan\Testing\assertType;

interface Container
{
    public function get(string $id): object;
}

final class Mailer {}

function boot(Container $container, string $id): void
{
    assertType('App\Mailer', $container->get(Mailer::class));
    assertType('App\Mailer', $container->get(id: 'mailer'));
    assertType('object', $container->get('unknown'));
    assertType('object', $container->get($id));
}
