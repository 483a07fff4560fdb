<?php
// only: propertySetHook. propertyGetHook. classConstant.value classConstant.phpDocType classConstant.finalPrivate

class User
{
    public const int LIMIT = 'ten'; // error: classConstant.value Constant User::LIMIT (int) does not accept value 'ten'.
    public const float RATIO = 1;
    /** @var string */
    public const KIND = 1; // error: classConstant.phpDocType
    final private const SECRET = 1; // error: classConstant.finalPrivate

    public string $name {
        set(int $value) => (string) $value; // error: propertySetHook.nativeParameterType
    }

    public int $age {
        /** @param positive-int $value */
        set(int $value) => $value; // error: propertySetHook.parameterType
    }

    public int $rank {
        get => 1; // error: propertyGetHook.noRead
        // error: propertySetHook.noAssign Set hook for non-virtual property User::$rank does not always assign value to it.
        set {
            if ($value > 0) {
                $this->rank = $value;
            }
        }
    }

    public string $email {
        get => $this->email;
        set(string|Stringable $value) {
            $this->email = (string) $value;
        }
    }
}
