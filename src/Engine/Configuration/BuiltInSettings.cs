using Microsoft.Extensions.Configuration;

namespace EuclideanMatching;

/// <summary>The values of appsettings.json. BuiltInSettings.targets writes <c>Load</c> from that file at build time.</summary>
internal sealed partial class BuiltInSettings : ConfigurationProvider, IConfigurationSource
{
    public IConfigurationProvider Build(IConfigurationBuilder builder) => this;
}
