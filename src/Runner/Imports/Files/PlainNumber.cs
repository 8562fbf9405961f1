using System.Globalization;

namespace CoordSim.Runner.Imports.Files;

/// <summary>A number as programs print it, with a decimal point: also Fortran's -.150782E7, 1.5D3, and -2.9-241 for -2.9E-241.</summary>
internal static class PlainNumber
{
    private const int Longest = 400;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    private static ReadOnlySpan<double> Tens =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <returns>Whether the text, less the spaces around it, is one finite number.</returns>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) => TryParse(text, '.', out value);

    /// <param name="mark">The decimal mark.</param>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double value)
    {
        value = 0;
        text = text.Trim();
        if (text.IsEmpty || text.Length > Longest)
            return false;
        int start = IsSign(text[0]) ? 1 : 0, at = start, point = -1;
        ulong digits = 0;
        for (; at < text.Length; at++)
        {
            if (char.IsAsciiDigit(text[at]))
                digits = (digits * 10) + (uint)(text[at] - '0');
            else if (text[at] == mark && point < 0)
                point = at;
            else
                break;
        }

        int count = at - start - (point < 0 ? 0 : 1), exponent = 0;
        if (count == 0 || (at < text.Length && !TryExponent(text[at..], point >= 0, out exponent)))
            return false;

        // One operation on two exact numbers is rounded correctly (Clinger, 1990).
        int power = exponent - (point < 0 ? 0 : at - point - 1);
        value = count <= 19 && digits <= 1UL << 53 && Math.Abs(power) < Tens.Length
            ? power < 0 ? digits / Tens[-power] : digits * Tens[power]
            : Rounded(text[start..at], mark, exponent);
        value = start > 0 && text[0] != '+' ? -value : value;
        return double.IsFinite(value);
    }

    private static bool IsSign(char letter) => letter is '-' or '+' or '\u2212';

    private static bool TryExponent(ReadOnlySpan<char> text, bool hasPoint, out int exponent)
    {
        exponent = 0;

        // Fortran drops the letter only for three digits. Anything less is a range or a date.
        if (text[0] is 'e' or 'E' or 'd' or 'D')
            text = text[1..];
        else if (!hasPoint || text is not ['-' or '+', >= '1' and <= '3', _, _])
            return false;
        bool isSigned = !text.IsEmpty && IsSign(text[0]);
        foreach (char digit in text[(isSigned ? 1 : 0)..])
        {
            if (!char.IsAsciiDigit(digit))
                return false;
            exponent = Math.Min((exponent * 10) + (digit - '0'), 99_999);
        }

        exponent = isSigned && text[0] != '+' ? -exponent : exponent;
        return text.Length > (isSigned ? 1 : 0);
    }

    private static double Rounded(ReadOnlySpan<char> digits, char mark, int exponent)
    {
        Span<char> plain = stackalloc char[digits.Length + 8];
        digits.Replace(plain, mark, '.');
        plain[digits.Length] = 'e';
        exponent.TryFormat(plain[(digits.Length + 1)..], out int length, provider: CultureInfo.InvariantCulture);
        return double.Parse(plain[..(digits.Length + 1 + length)], NumberStyles.Float, CultureInfo.InvariantCulture);
    }
}
