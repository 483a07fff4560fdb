<?php
// only: property.notFound property.nonObject property.private property.writeOnly property.staticAccess property.assignByRef staticProperty. assign.property

namespace Members;

class Account
{
    public static int $opened = 0;
    public int $balance = 0;
    public private(set) string $owner = '';
    public string $label { get => 'account'; }
    public string $password { set { } }
    private int $pin = 0;

    /** @var array<string, int> */
    public array $limits = [];

    public function limit(int $day): void
    {
        $this->limits[$day] = 1; // error: assign.propertyType Property Members\Account::$limits (array<string, int>) does not accept array<int|string, int>.
        $this->limits['daily'] = 1;
    }
}

function users(Account $account, ?Account $maybe): void
{
    echo $account->balance, $maybe?->balance, $maybe->balance ?? 0, $account->extra ?? 0;
    echo $maybe->balance; // error: property.nonObject Cannot access property $balance on Members\Account|null.
    echo $account->total; // error: property.notFound Access to an undefined property Members\Account::$total.
    echo $account->pin; // error: property.private
    echo $account->password; // error: property.writeOnly
    echo $account->opened; // error: staticProperty.nonStaticAccess
    echo Account::$balance; // error: property.staticAccess
    echo Account::$closed; // error: staticProperty.notFound
    $account->visits++; // error: property.notFound
    $account->balance = 'none'; // error: assign.propertyType Property Members\Account::$balance (int) does not accept string.
    $account->owner = 'Ada'; // error: assign.propertyPrivateSet
    $account->label = 'mine'; // error: assign.propertyReadOnly
    $owner = &$account->owner; // error: property.assignByRef
}
