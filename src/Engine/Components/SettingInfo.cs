using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;

namespace EuclideanMatching;

/// <summary>One property of a component's settings class.</summary>
public sealed class SettingInfo
{
    private SettingInfo(PropertyInfo property, object defaults)
    {
        Name = property.Name;
        Type = Describe(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType);
        Description = property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";
        Default = property.GetValue(defaults) is IConvertible value ? value.ToString(CultureInfo.InvariantCulture) : null;
    }

    /// <summary>The key under <c>Matching:Components:NAME</c>.</summary>
    public string Name { get; }

    /// <summary>What it takes, in words, such as <c>whole number</c>.</summary>
    public string Type { get; }

    /// <summary>The property's <see cref="DescriptionAttribute"/>, or nothing.</summary>
    public string Description { get; }

    /// <summary>Its value when it is not set, if that is a single one.</summary>
    public string? Default { get; }

    internal static SettingInfo[] Of([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type settings)
    {
        object defaults = Activator.CreateInstance(settings, nonPublic: true)!;
        return [.. settings.GetProperties().Where(IsSetting).Select(property => new SettingInfo(property, defaults))];
    }

    // The binder fills a list or a nested object even if its property has no setter.
    internal static bool IsSetting(PropertyInfo property) =>
        property.GetMethod is { IsPublic: true, IsStatic: false }
        && (property.SetMethod is { IsPublic: true }
            || !(property.PropertyType.IsValueType || property.PropertyType == typeof(string)));

    private static string Describe(Type type) => type.IsEnum
        ? string.Join(" or ", Enum.GetNames(type))
        : System.Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => "true or false",
            >= TypeCode.SByte and <= TypeCode.UInt64 => "whole number",
            >= TypeCode.Single and <= TypeCode.Decimal => "number",
            TypeCode.String => "text",
            _ => type.Name,
        };
}
