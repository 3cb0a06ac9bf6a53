using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using ThermoTyped.Web;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
builder.Services.AddScoped<Browser>();
builder.Services.AddScoped<Conversation>();
await builder.Build().RunAsync();
